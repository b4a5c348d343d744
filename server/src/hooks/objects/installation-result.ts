import type { EvalContext } from "../../ruby/evaluator/context.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { array, type Unknown, type Value } from "../../ruby/values/value.js";
import { ModelObject } from "./model-object.js";
import type { AggregateTarget, PodTarget } from "./pod-target.js";
import type { XcodeTarget } from "./target.js";

/** The Xcode targets that were made for one pod or aggregate. */
export class InstallationResult extends ModelObject {
  readonly description = "an installation result";
  constructor(
    readonly target: PodTarget | AggregateTarget,
    readonly nativeTarget: XcodeTarget,
    /** Undefined where the podspec is unknown. */
    readonly resourceBundles: readonly XcodeTarget[] | undefined,
  ) {
    super(target.state, ["TargetInstallationResult"]);
  }

  override escape(cause: Unknown, run: EvalContext): void {
    for (const target of [this.nativeTarget, ...(this.resourceBundles ?? [])]) target.escape(cause, run);
  }

  protected follow({ name }: Invocation): Value | undefined {
    if (name === "resource_bundle_targets") return this.resourceBundles && array([...this.resourceBundles]);
    if (name === "native_target") return this.nativeTarget;
    return name === "target" ? this.target : undefined;
  }
}
