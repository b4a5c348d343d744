import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { versionObjectOf } from "../../manifests/runtime/version-object.js";
import { RubyObject } from "../../ruby/values/object.js";
import { NIL, string, type Value } from "../../ruby/values/value.js";
import { NOT_MODELED, text } from "./model-object.js";
import type { PodTarget } from "./pod-target.js";

const ONLY_READS =
  /^(==|!=|\w+\?|to_s|inspect|summary|homepage|license|source|module_name|swift_versions?|platforms?|dependencies|all_dependencies|defined_in_file|checksum)$/;

/** A pod's `root_spec`. Whatever may change it makes the pod's target unknown. */
export class Specification extends RubyObject {
  readonly className = "Pod::Specification";

  constructor(private readonly pod: PodTarget) {
    super();
  }

  override call(call: Invocation): Value | undefined {
    const { podName, specs } = this.pod.variant;
    const root = specs?.[0]?.root;
    if (call.name === "name") return text(podName);
    if (call.name === "version") return versionObjectOf(text(root?.version));
    if (call.name === "deployment_target") {
      const version = root?.deploymentTarget(call.text(0));
      return root ? (version === undefined ? NIL : string(version)) : NOT_MODELED;
    }
    if (!ONLY_READS.test(call.name)) this.pod.escape(NOT_MODELED, call.run);
    return undefined;
  }
}
