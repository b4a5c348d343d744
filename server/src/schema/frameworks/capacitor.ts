import { INSTALLER } from "./installer.js";
import type { HelperEntry } from "./types.js";

// `capacitor_pods` is not here: it is an ordinary method that the Podfile defines.
export const CAPACITOR_HELPERS: readonly HelperEntry[] = [
  {
    name: "assertDeploymentTarget",
    summary:
      "Raises each pod's iOS deployment target to the oldest that Capacitor supports. Call it in `post_install`.",
    example: "post_install do |installer|\n  assertDeploymentTarget(installer)\nend",
    parameters: [INSTALLER],
    snippet: "assertDeploymentTarget(${1:installer})",
  },
];
