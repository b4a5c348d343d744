import type { Location } from "../../base/text/span.js";
import type { Evaluation, Reach } from "../../ruby/evaluator/evaluation.js";
import type { HelperCall, ManifestBase } from "../manifest.js";
import type { Statement, LocatedValue, LocatedEntry } from "../statement.js";

/** The lists here hold what every branch says. Only what has the reach `taken` makes the model. */
export interface Podfile extends ManifestBase {
  readonly kind: "podfile";
  readonly evaluation: Evaluation;
  /** The implicit abstract target `Pods`. */
  readonly root: Target;
  /** Each before its children, the root first. */
  readonly targets: readonly Target[];
  /** Every call of a directive, old ones and those of known plugins too, in the order of evaluation. */
  readonly statements: readonly DirectiveCall[];
  /** The statements other than `pod`. */
  readonly directives: readonly DirectiveCall[];
  readonly pods: readonly Pod[];
  /** The places that may add pods which the taken `pod` lines do not name. */
  readonly unlisted: readonly UnlistedPods[];
  /** Undefined for a plugin whose name is unknown. A `plugin` line counts in any branch. */
  readonly plugins: readonly (string | undefined)[];
}

export interface Target {
  /** Undefined if it is unknown. */
  readonly name: string | undefined;
  readonly parent?: Target;
  /** Absent for the root. */
  readonly declaration?: Statement;
  readonly reach: Reach;
  /** The taken ones. */
  readonly children: Target[];
  /** Its own other than `pod`, leaving out those that are skipped or in a hook. */
  readonly directives: DirectiveCall[];
  /** Its own taken pods. */
  readonly pods: Pod[];
  /** The pods for which a script has turned modular headers on. */
  readonly modularPods: Set<string>;
  /** Code that podls cannot read ran in it, and may have set anything. */
  hasUnreadCode: boolean;
}

export interface DirectiveCall extends Statement {
  /** The target that was current. A method that is never called is visited as if at the root. */
  readonly target: Target;
}

/** A `pod` line. */
export interface Pod {
  readonly statement: DirectiveCall;
  readonly target: Target;
  readonly reach: Reach;
  /** As written: `Root` or `Root/Sub`. Undefined unless it is a known string. */
  readonly name: string | undefined;
  readonly nameAt: Location;
  /** The full names that the line asks for, after `:subspecs` and its kin. Undefined if any is unknown. */
  readonly names: readonly string[] | undefined;
  /** Flattened and without nil. Any may be unknown. */
  readonly requirements: readonly LocatedValue[];
  /** The whole trailing hash. */
  readonly options: readonly LocatedEntry[];
  /** What is left of it for the source: without nil values, the Podfile's own keys and those of known plugins. */
  readonly sourceOptions: readonly LocatedEntry[];
  readonly origin: PodOrigin;
}

export type PodOrigin =
  | { readonly kind: "spec-repo"; readonly source?: LocatedValue }
  /** `option` is the key that decides: `:path`, `:podspec`, or a downloader's such as `:git`. */
  | { readonly kind: "path" | "podspec" | "download"; readonly option: LocatedEntry }
  /** An argument is unknown, or the keys name no source. */
  | { readonly kind: "unknown" };

export interface UnlistedPods {
  readonly target: Target;
  readonly at: Location;
  readonly reason: string;
  /** Set if it is a framework's script, whose pods only the followed install knows. */
  readonly helperCall?: HelperCall;
  /** Set if it is a known plugin that adds just these. */
  readonly names?: readonly string[];
}
