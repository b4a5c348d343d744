import { field, optionsParameter } from "../entries.js";
import { INSTALLER } from "./installer.js";
import type { HelperEntry } from "./types.js";

const ANY_OPTIONS = { ...field("options", "Options, written as `:key => value`.", "hash"), optional: true };

export const EXPO_HELPERS: readonly HelperEntry[] = [
  {
    name: "use_expo_modules!",
    summary: "Adds a pod for each installed Expo module: Expo's autolinking.",
    details:
      "The target must have a `platform`. A module that needs a newer system version than that is skipped.",
    example: "use_expo_modules!(:exclude => ['expo-dev-client'])",
    parameters: [
      optionsParameter([
        field("searchPaths", "The folders in which modules are looked for.", "array"),
        field("ignorePaths", "Folders to skip while looking.", "array"),
        field("exclude", "The npm packages not to link.", "array"),
        field("flags", "Options to pass to each module's `pod` line.", "hash"),
        field("testsOnly", "Adds only the modules that have tests, for a test target.", "boolean"),
        field("includeTests", "Adds the modules' test specs too.", "boolean"),
        field("providerName", "The name of the generated Swift file that lists the modules.", "string"),
      ]),
    ],
    effect: "adds-pods",
  },
  {
    name: "expo_patch_react_imports!",
    isLegacy: true,
    summary: "Rewrites React imports in libraries' sources so that they compile as modules.",
    details: "It belongs to older Expo templates, which call it in `post_integrate`.",
    parameters: [{ ...INSTALLER, summary: "The installer that the hook receives." }, ANY_OPTIONS],
  },
  {
    name: "use_unimodules!",
    summary: "Adds a pod for each installed unimodule.",
    details: "`use_expo_modules!` has replaced it.",
    parameters: [ANY_OPTIONS],
    effect: "adds-pods",
  },
];
