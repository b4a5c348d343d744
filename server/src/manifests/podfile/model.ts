import type { Location } from "../../base/text/span.js";
import type { Evaluation, Reach } from "../../ruby/evaluator/evaluation.js";
import type { HelperCall, ManifestBase } from "../manifest.js";
import type { Statement, LocatedValue, LocatedEntry } from "../statement.js";

/** The lists here hold what every branch says. Only what has the reach `taken` makes the model. */
export interface Podfile extends ManifestBase {
  readonly kind: "podfile";
  readonly evaluation: Evaluation;
  /** This is the implicit abstract target `Pods`. */
  readonly root: Target;
  /** Each target comes before its children, and the root first. */
  readonly targets: readonly Target[];
  /** This has every call of a directive, old ones and those of known plugins too, in the order of evaluation. */
  readonly statements: readonly DirectiveCall[];
  /** These are the statements other than `pod`. */
  readonly directives: readonly DirectiveCall[];
  readonly pods: readonly Pod[];
  /** These are the places that may add pods which the taken `pod` lines do not name. */
  readonly unlisted: readonly UnlistedPods[];
  /** It is undefined for a plugin whose name is unknown. A `plugin` line counts in any branch. */
  readonly plugins: readonly (string | undefined)[];
}

export interface Target {
  /** It is undefined if it is unknown. */
  readonly name: string | undefined;
  readonly parent?: Target;
  /** It is absent for the root. */
  readonly declaration?: Statement;
  readonly reach: Reach;
  /** These are the children that are taken. */
  readonly children: Target[];
  /** These are its own directives other than `pod`, without those that are skipped or in a hook. */
  readonly directives: DirectiveCall[];
  /** These are its own taken pods. */
  readonly pods: Pod[];
  /** The pods for which a script has turned modular headers on. */
  readonly modularPods: Set<string>;
  /** Code that podls cannot read ran in it, and may have set anything. */
  hasUnreadCode: boolean;
}

export interface DirectiveCall extends Statement {
  /** This is the target that was current. A method that is never called is visited as if at the root. */
  readonly target: Target;
}

/** This is a `pod` line. */
export interface Pod {
  readonly statement: DirectiveCall;
  readonly target: Target;
  readonly reach: Reach;
  /** The name is as written, `Root` or `Root/Sub`. It is undefined unless it is a known string. */
  readonly name: string | undefined;
  readonly nameAt: Location;
  /**
   * These are the full names that the line asks for, after `:subspecs` and the like. It is undefined if any is
   * unknown.
   */
  readonly names: readonly string[] | undefined;
  /** They are flattened and without nil. Any may be unknown. */
  readonly requirements: readonly LocatedValue[];
  /** This is the whole trailing hash. */
  readonly options: readonly LocatedEntry[];
  /**
   * These are the options that describe the source: all but nil values, the Podfile's own keys and those of known
   * plugins.
   */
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
  /** This is set for a known plugin that adds just these pods. */
  readonly names?: readonly string[];
}
