import { byName, guide, linked } from "../entries.js";
import type { Directive } from "../types.js";
import { BUILD_DIRECTIVES } from "./building.js";
import { DEPENDENCY_DIRECTIVES } from "./dependencies.js";
import { HOOK_DIRECTIVES } from "./hooks.js";
import { INSTALLATION_DIRECTIVES } from "./installation.js";
import { TARGET_DIRECTIVES } from "./targets.js";

export { INSTALL_OPTIONS } from "./install-options.js";
export { PODFILE_MEMBERS } from "./members.js";
export { CHILD_SPEC_OPTIONS, CONSUMED_POD_OPTIONS, POD_OPTIONS } from "./pod-options.js";
export { SCRIPT_PHASE_KEYS } from "./script-phase.js";

export const DIRECTIVES: ReadonlyMap<string, Directive> = byName(
  [
    ...DEPENDENCY_DIRECTIVES,
    ...TARGET_DIRECTIVES,
    ...BUILD_DIRECTIVES,
    ...INSTALLATION_DIRECTIVES,
    ...HOOK_DIRECTIVES,
  ].map((directive) => linked(guide("podfile", directive.name), directive)),
);
