import type { Unknown } from "../../ruby/values/value.js";

/** Stands for every key. */
export const ANY_KEY = "*";

/** The scope that all targets, projects and files lie in. */
export const EVERYWHERE = {};

/** The scope of all xcconfig files. */
export const XCCONFIG_FILES = {};

/**
 * What code that podls could not follow may have changed: a key, or any key, within a scope such as a target.
 * A doubt holds only for values that are older than it, so a later assignment is known again.
 */
export class Doubts {
  private time = 0;
  private readonly byScope = new Map<object, Map<string, { time: number; cause: Unknown }>>();

  /** A moment later than all before. */
  now(): number {
    return ++this.time;
  }

  add(scope: object, key: string, cause: Unknown): void {
    const doubts = this.byScope.get(scope) ?? new Map<string, { time: number; cause: Unknown }>();
    this.byScope.set(scope, doubts.set(key, { time: this.now(), cause }));
  }

  since(time: number, scopes: readonly object[], key: string): Unknown | undefined {
    for (const scope of [...scopes, EVERYWHERE]) {
      const doubts = this.byScope.get(scope);
      const doubt = [doubts?.get(key), doubts?.get(ANY_KEY)].find((each) => each && each.time > time);
      if (doubt) return doubt.cause;
    }
    return undefined;
  }

  /** Any doubt within the scopes, whatever its key. */
  any(scopes: readonly object[]): Unknown | undefined {
    return [...scopes, EVERYWHERE].flatMap((scope) => [...(this.byScope.get(scope)?.values() ?? [])])[0]
      ?.cause;
  }
}
