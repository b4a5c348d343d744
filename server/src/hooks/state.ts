import type { Project } from "../base/query/project.js";
import type { Location } from "../base/text/span.js";
import type { EvalContext } from "../ruby/evaluator/context.js";
import type { Gap } from "../ruby/evaluator/evaluation.js";
import type { Invocation } from "../ruby/evaluator/invocation.js";
import { Table } from "../ruby/values/object.js";
import { array, type ArrayValue, nextGeneration, type Unknown, type Value } from "../ruby/values/value.js";
import type { HookFailure } from "./model.js";
import type { InstallPlan } from "./plan/index.js";
import { Doubts } from "./settings/doubts.js";
import type { SettingAccess } from "./settings/table.js";

/** Why one of CocoaPods' objects answered nil. */
export interface NilCause {
  /** A sentence without its period, such as "pods_project is still nil in pre_install". */
  readonly reason: string;
  /** What to do, as a sentence. */
  readonly advice?: string;
  /** Set if the nil is a build setting. */
  readonly setting?: string;
}

/** A file that a hook writes, or a command that it runs. */
export interface FileChange {
  /** Absent if it is unknown, and for a command. */
  readonly path?: string;
  /** With … for the parts that are unknown. */
  readonly command?: string;
  readonly at: Location;
}

/** A symbol that a hook uses as a setting's name. */
export interface SymbolKey {
  readonly name: string;
  readonly at: Location;
  readonly isCertain: boolean;
}

/** What all objects of one run of the hooks share. */
export class HookState {
  /** The name of the hook that is running. */
  hook = "pre_install";
  /** The hooks whose step was reached, whether or not the Podfile has them. */
  readonly hooksRun = new Set<string>();
  /** This is how often the Podfile and the podspecs had read `ENV` before the first step. */
  earlierEnvironmentReads = 0;
  /** Parts of the model are made on first use, maybe in a branch that is undone, but count as this old. */
  readonly generation = nextGeneration();
  readonly doubts = new Doubts();
  readonly accesses: SettingAccess[] = [];
  /** The settings that would have been assigned if an environment variable were set or a file were there. */
  readonly skippedKeys = new Table(this.generation);
  readonly fileChanges: FileChange[] = [];
  readonly nilCauses = new Map<Value, NilCause>();
  /** Why paths in `Pods` that hooks asked for do not exist. */
  readonly missingFiles = new Map<string, string>();
  readonly failures: HookFailure[] = [];
  /** The `return` statements that are sure to be reached. */
  readonly returns: Location[] = [];
  readonly symbolKeys: SymbolKey[] = [];
  readonly gaps: Gap[] = [];
  /** The Podfile's lines that define methods without `def`. */
  readonly definitions: string;

  constructor(
    readonly project: Project,
    readonly plan: InstallPlan,
  ) {
    this.definitions = plan.podfile.text.match(/\b(attr_\w+|alias\w*|define_method)\b.*/g)?.join("\n") ?? "";
  }

  /** A nil that can say why it is one. */
  nil(call: Invocation, cause: NilCause): Value {
    const nil: Value = { kind: "nil", origin: call.location };
    this.nilCauses.set(nil, cause);
    return nil;
  }

  /** A list of the model's that hooks may change. */
  list(items: readonly Value[]): ArrayValue {
    return { ...array([...items]), generation: this.generation };
  }

  doubt(run: EvalContext, scope: object, key: string, cause: Unknown): void {
    if (run.reach !== "skipped") this.doubts.add(scope, key, cause);
  }
}
