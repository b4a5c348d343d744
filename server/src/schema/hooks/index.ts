import { byName } from "../entries.js";
import type { HookType } from "../types.js";
import { INSTALLER_TYPES } from "./installer.js";
import { MANIFEST_TYPES } from "./manifests.js";
import { CONTEXT_TYPES } from "./plugin-hooks.js";
import { TARGET_TYPES } from "./targets.js";
import { PROJECT_TYPES } from "./xcode.js";

export type { HookType, Member, TypeRef } from "../types.js";
export { PLUGIN_HOOKS, type PluginHook } from "./plugin-hooks.js";

/** A Podfile's hooks receive an `Installer`, and a plugin's the `context` that `PLUGIN_HOOKS` names. */
export const HOOK_TYPES: ReadonlyMap<string, HookType> = byName([
  ...INSTALLER_TYPES,
  ...PROJECT_TYPES,
  ...TARGET_TYPES,
  ...MANIFEST_TYPES,
  ...CONTEXT_TYPES,
]);
