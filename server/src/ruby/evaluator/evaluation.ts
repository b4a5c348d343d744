// This is what evaluating a file finds out, apart from what its DSL records.

import type { Location } from "../../base/text/span.js";
import type { Node, RubyFile } from "../syntax/tree.js";
import type { Value } from "../values/value.js";

/**
 * Reach is how evaluation came to a statement, from most to least sure that it runs: `deferred` is the body of a
 * hook, `uncertain` lies behind an unknown condition, and `skipped` is a branch not taken or a method never called.
 */
export type Reach = "taken" | "deferred" | "uncertain" | "skipped";

const BY_CERTAINTY: readonly Reach[] = ["taken", "deferred", "uncertain", "skipped"];

export function isSurer(reach: Reach, than: Reach): boolean {
  return BY_CERTAINTY.indexOf(reach) < BY_CERTAINTY.indexOf(than);
}

export interface Evaluation {
  readonly file: RubyFile;
  /** This is the value of the last expression. */
  readonly result: Value;
  readonly failures: readonly Failure[];
  /** These say why the model is incomplete. There are none if it is complete. */
  readonly gaps: readonly Gap[];
  /** Code that podls could not read has run, and may have defined or set anything. */
  readonly hasUnreadCode: boolean;
  /** It runs commands or writes files, so a file that is missing now may be there when it is needed. */
  readonly changesFiles: boolean;
  /** It looks at `ENV`, which the Podfile may have changed by the time that a podspec runs. */
  readonly readsEnvironment: boolean;
  /** This has what the file's expressions evaluated to, with several values for one in a loop or a helper. */
  readonly values: ReadonlyMap<Node, readonly Value[]>;
  /** The reach of the file's expressions, leaving out those that were taken. */
  readonly reaches: ReadonlyMap<Node, Reach>;
  /** This has where the methods, constants and files that the file names are defined. */
  readonly definitions: ReadonlyMap<Node, Location>;
}

export interface Gap {
  /** The location is in the evaluated file. */
  readonly at: Location;
  readonly reason: string;
}

/** A failure is something that Ruby would raise, and that nothing rescues. Evaluation goes on after it. */
export type Failure = FailureCause & {
  /** The location is in the evaluated file: the name concerned, or the call that led into another file. */
  readonly at: Location;
  /** It is set if the failure is in the evaluated file. */
  readonly node?: Node;
  /** The place itself, if it lies in another file. */
  readonly inside?: Location;
  /** The podspec that was being loaded, if the evaluated file loaded it. */
  readonly podspec?: string;
  readonly reach: Reach;
  /** It happens only because an environment variable is unset or a probed file is absent. */
  readonly assumed: boolean;
  /** Unread code has run before, and may have defined what is missing. */
  readonly afterUnreadCode: boolean;
};

/** Whether code that podls has not read could prevent the failure by defining a name. */
export function isAboutName(cause: FailureCause): boolean {
  if (cause.kind === "undefined-method") return !cause.receiver || cause.core !== undefined;
  return cause.kind === "undefined-constant";
}

export type ArgumentKind =
  "nil" | "boolean" | "number" | "string" | "symbol" | "array" | "hash" | "range" | "regexp" | "pathname";

export type FailureCause =
  /** `receiver` is absent for a bare name. `definedAt` is a `def` of that name which cannot be called from here. */
  | {
      readonly kind: "undefined-method";
      readonly name: string;
      readonly receiver?: Value;
      readonly suggestion?: string;
      readonly definedAt?: Location;
      /** Set if the receiver is of a core class. A file that podls could not read may have added the method. */
      readonly core?: { readonly owner: string; readonly afterUnreadFile: boolean };
    }
  | { readonly kind: "undefined-constant"; readonly name: string; readonly suggestion?: string }
  | {
      readonly kind: "wrong-arguments";
      readonly name: string;
      readonly given: number;
      readonly expected: string;
      /** Given for a method of the host program. */
      readonly receiver?: Value;
    }
  | {
      readonly kind: "unknown-keyword";
      readonly name: string;
      readonly keyword: string;
      readonly accepted: readonly string[];
    }
  /** A core method refuses an argument. The failure lies at that argument. */
  | {
      readonly kind: "wrong-type";
      readonly owner: string;
      readonly name: string;
      readonly given: ArgumentKind;
      readonly expected: readonly ArgumentKind[];
      readonly origin?: Location;
    }
  | { readonly kind: "missing-file"; readonly path: string; readonly wantedBy: string }
  | { readonly kind: "malformed-file"; readonly path: string; readonly format: string }
  | { readonly kind: "missing-key"; readonly key: string }
  /** `File.exists?` and the like, which Ruby 3.2 dropped. Evaluation treats them as working. */
  | { readonly kind: "removed-method"; readonly name: string; readonly replacement: string }
  /** This failure is podls' and not Ruby's: a budget is spent. */
  | { readonly kind: "over-budget"; readonly reason: string }
  | { readonly kind: "raise"; readonly message?: string };

/** Returns the failure at which podls gave up on code that really runs, as on an endless loop. */
export function runawayIn(
  evaluation: Evaluation | undefined,
): (Failure & { kind: "over-budget" }) | undefined {
  return evaluation?.failures
    .filter((each) => each.kind === "over-budget")
    .find(({ reach }) => reach === "taken");
}
