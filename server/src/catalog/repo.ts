import type { Version } from "../versions/version.js";
import type { Deprecation, Freshness, SpecFile, Status } from "./model.js";

/** One spec repo, wherever it lies. Names are root names. */
export interface Repo {
  /** Whether it can be opened at all. */
  status(): Status;
  /** Newest first; none if the repo lacks the pod. */
  versions(name: string, confirm: boolean): RepoLookup<readonly Version[]>;
  /** The versions in CocoaPods' own copy. Undefined if it has none, and so would fetch the current index. */
  installedVersions(name: string): readonly Version[] | undefined;
  /** The versions in any copy of the index on this machine. Nothing is fetched. */
  versionsOnDisk(name: string): readonly Version[];
  /** Only for a version that `versions` gave. */
  spec(name: string, version: string): RepoLookup<SpecFile>;
  deprecation(name: string, version: string): Deprecation | undefined;
  /** One name a line, with a line end before the first and after the last. */
  names(): RepoLookup<string> & { readonly isPartial?: boolean };
}

export interface RepoLookup<T> extends Freshness {
  /** Undefined if unknown. */
  readonly value: T | undefined;
  readonly status: Status;
}

export const READY: Status = { state: "ready" };
export const FETCHING: Status = { state: "fetching" };
export const NOT_CLONED = unreachable("it is not a CDN, and pod install has not cloned it yet");

export function unreachable(reason: string): Status {
  return { state: "unreachable", reason };
}

export function unread(status: Status): RepoLookup<never> {
  return { value: undefined, age: 0, confirmed: false, status };
}

export function nameLines(names: readonly string[]): string {
  return `\n${names.join("\n")}\n`;
}
