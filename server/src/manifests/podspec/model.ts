import type { Location } from "../../base/text/span.js";
import type { Reach } from "../../ruby/evaluator/evaluation.js";
import type { JsonObject } from "../../ruby/values/json.js";
import type { HashValue } from "../../ruby/values/value.js";
import type { PlatformName } from "../../schema/platforms.js";
import type { Attribute } from "../../schema/types.js";
import type { ManifestBase } from "../manifest.js";
import type { Spec } from "../specification/spec.js";
import type { Statement } from "../statement.js";

/** This is a podspec in Ruby or JSON. Its lists hold what every branch says; only what is `taken` makes the model. */
export interface Podspec extends ManifestBase {
  readonly kind: "podspec";
  /** This is the spec that the file evaluates to or, if its last expression is something else, the last one it made. */
  readonly root: SpecDefinition | undefined;
  /** This says whether the file's last expression is `root`. It is undefined if that expression is unknown. */
  readonly endsInSpec: boolean | undefined;
  readonly specs: readonly SpecDefinition[];
  /** This has every call on a spec but the reading ones. JSON gives one for each key and each dependency. */
  readonly statements: readonly SpecStatement[];
  /** This is the spec as `pod ipc spec` prints it, with null for what is unknown. */
  readonly json: JsonObject;
  readonly spec: Spec | undefined;
  /** All of `json` is known. */
  readonly complete: boolean;
  /** This says why a JSON podspec does not parse. */
  readonly jsonProblem?: { readonly at: Location; readonly message: string };
}

/** This is the root spec, or a subspec, test spec or app spec. */
export interface SpecDefinition {
  readonly kind: "library" | "test" | "app";
  readonly parent?: SpecDefinition;
  /** These are the children that are taken. */
  readonly children: SpecDefinition[];
  /** This is the call of `Pod::Spec.new`, `subspec` or the like, or in JSON the name. */
  readonly declaration: Statement;
  readonly reach: Reach;
  /** This is CocoaPods' `attributes_hash`: string keys, plural names, and a nested hash for each platform. */
  attributes: HashValue;
  /** These are its own statements, in every branch. */
  readonly statements: SpecStatement[];
  /**
   * `framework`: a framework's helper adds dependencies, flags or headers to it.
   * `unknown`: it may have any other attribute or child as well.
   */
  amendedBy?: "framework" | "unknown";
}

export interface SpecStatement extends Statement {
  readonly spec: SpecDefinition;
  /** It is set for a call through `s.ios` or another platform. */
  readonly platform?: PlatformName;
  /** It is set for a writer, `platform=` and `deployment_target=` included. */
  readonly attribute?: Attribute;
}
