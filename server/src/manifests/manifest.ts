import type { Evaluation, Gap } from "../ruby/evaluator/evaluation.js";
import type { FrameworkHelper, FrameworkName } from "../schema/frameworks/index.js";
import type { HookType, Member } from "../schema/types.js";
import type { Statement } from "./statement.js";

/** This is what Podfiles, podspecs and plugin files have in common. */
export interface ManifestBase {
  readonly path: string;
  readonly directory: string;
  readonly text: string;
  /** It is absent for a JSON podspec. */
  readonly evaluation?: Evaluation;
  /** These say why the model may be incomplete. There are none if it is complete. */
  readonly gaps: readonly Gap[];
  readonly scripts: readonly FrameworkScript[];
  readonly helperCalls: readonly HelperCall[];
  readonly memberUses: readonly MemberUse[];
}

/** This is a `require` of a framework's helper script, which podls knows and so does not run. */
export interface FrameworkScript extends Statement {
  readonly framework: FrameworkName;
  /** It is absent if the script is not on disk. */
  readonly installedAt?: string;
  /** Its path, if that is private. The script may then be there all the same. */
  readonly privatePath?: string;
}

export interface HelperCall extends Statement {
  readonly helper: FrameworkHelper;
}

/** This is a call on one of the objects that hooks work with. */
export interface MemberUse extends Statement {
  readonly type: HookType;
  /** It is absent if the schema does not list it. */
  readonly member?: Member;
  /** This is the hook that the object came from. */
  readonly hook?: string;
}
