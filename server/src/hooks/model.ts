import type { Location } from "../base/text/span.js";
import type { Failure, Gap } from "../ruby/evaluator/evaluation.js";
import type { InstalledTarget } from "./installed-target.js";
import type { InstallPlan } from "./plan/index.js";
import type { SettingAccess } from "./settings/table.js";
import type { FileChange, NilCause, SymbolKey } from "./state.js";

export interface InstalledProject {
  readonly plan: InstallPlan;
  /** Those of the generated projects, then the user's. One without a name may stand for pods that are unknown. */
  readonly targets: readonly InstalledTarget[];
  /** The files that hooks write, and the commands that they run. */
  readonly fileChanges: readonly FileChange[];
  readonly hooks: HookRecord;
}

/** What happened while the hooks ran. */
export interface HookRecord {
  readonly failures: readonly HookFailure[];
  readonly accesses: readonly SettingAccess[];
  /** The writes whose project or xcconfig file nothing saves afterward. */
  readonly unsaved: readonly SettingAccess[];
  /** The `return` statements that are sure to be reached. */
  readonly returns: readonly Location[];
  readonly symbolKeys: readonly SymbolKey[];
  /** The Podfile's own calls that could not be followed, without those that only use an unknown result. */
  readonly gaps: readonly Gap[];
}

export type HookFailure = Failure & {
  readonly hook: string;
  /** It is a check that a script has put before the hook, and not part of the hook. */
  readonly isBeforeHook?: boolean;
  /** For a call on a nil that one of CocoaPods' objects gave. */
  readonly nilCause?: NilCause;
  /** For a missing file in `Pods`. It completes "because …". */
  readonly missingReason?: string;
};
