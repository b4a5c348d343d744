import { dirname, join } from "pathe";
import { rootName } from "../../manifests/pod-name.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { Pathname } from "../../ruby/library/pathname.js";
import type { Value } from "../../ruby/values/value.js";
import { sandboxRoot, SUPPORT_FILES } from "../plan/files.js";
import { answer, ModelObject } from "./model-object.js";

/** The `Pods` folder. */
export class Sandbox extends ModelObject {
  readonly description = "the sandbox";

  protected follow(call: Invocation): Value | undefined {
    const { plan } = this.state;
    const root = sandboxRoot(plan);
    const podAsked = () => plan.pods.find(({ podName }) => podName === rootName(call.text(0)));
    switch (call.name) {
      case "root":
        return new Pathname(root);
      case "project_path":
        return new Pathname(join(root, "Pods.xcodeproj"));
      case "target_support_files_root":
        return new Pathname(join(root, SUPPORT_FILES));
      case "target_support_files_dir":
        return new Pathname(join(root, SUPPORT_FILES, call.text(0)));
      case "local?":
        return answer(plan.namesAllPods ? podAsked()?.podspec !== undefined : undefined);
      case "pod_dir": {
        const podspec = podAsked()?.podspec;
        if (podspec) return new Pathname(dirname(podspec));
        return plan.namesAllPods ? new Pathname(join(root, rootName(call.text(0)))) : undefined;
      }
      default:
        return undefined;
    }
  }
}
