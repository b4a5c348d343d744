// A target's build settings, resolved as Xcodeproj resolves them for CocoaPods and its hooks.

import { dirname } from "pathe";
import type { Project } from "../../base/query/project.js";
import type { XcodeConfiguration, XcodeProject, XcodeSetting, XcodeTarget } from "./model.js";
import { MAX_SETTING_LENGTH, withInherited, xcconfigAt } from "./xcconfig.js";

export interface ResolvedSetting {
  /** Undefined if nothing sets it. */
  readonly value: string | undefined;
  /** The line that has the last word, in project.pbxproj or in an xcconfig file. */
  readonly definition: XcodeSetting | undefined;
  /** False if an xcconfig file that may change it cannot be read, or it uses a variable that nothing sets. */
  readonly isCertain: boolean;
}

export interface SettingContext {
  readonly xcode: XcodeProject;
  /** Absent for the project's own settings. */
  readonly target?: XcodeTarget;
  readonly configuration: string;
}

const VARIABLE = /\$\((\w+)\)|\$\{(\w+)\}/;
/** Real settings use a handful of variables. This ends cycles, and chains that double at each step. */
const MAX_SUBSTITUTIONS = 200;

/** The names of the target's configurations and the project's. Xcodeproj resolves a setting for them all. */
export function configurationNamesOf(xcode: XcodeProject, target: XcodeTarget): string[] {
  return [...new Set([...target.configurations, ...xcode.configurations].map(({ name }) => name))];
}

/**
 * The setting as project.pbxproj alone has it, like `resolved_build_setting(key)`: the target's value with
 * the project's in place of `$(inherited)`, or else the project's. Variables are left as they are.
 */
export function projectFileSetting(context: SettingContext, key: string): XcodeSetting | undefined {
  const [inherited, own] = levelsOf(context).map((level) => level?.settings.get(key));
  return own ? { ...own, value: withInherited(own.value, inherited?.value) } : inherited;
}

/**
 * The setting with xcconfig files and variables, like `resolve_build_setting(key)`. From weakest to strongest:
 * the project's xcconfig, the project, the target's xcconfig, the target.
 */
export function resolveSetting(project: Project, context: SettingContext, key: string): ResolvedSetting {
  let substitutions = 0;

  const resolveKey = (name: string): ResolvedSetting => {
    let resolved: ResolvedSetting = {
      value: defaultOf(context, name),
      definition: undefined,
      isCertain: true,
    };
    for (const { definition, isComplete } of layersOf(project, context, name)) {
      if (definition) resolved = override(resolved, definition, name);
      if (!isComplete) resolved = { ...resolved, isCertain: false };
    }
    return resolved;
  };

  const override = (below: ResolvedSetting, definition: XcodeSetting, name: string): ResolvedSetting => {
    let { value } = definition;
    let isCertain = true;
    for (let match = VARIABLE.exec(value); match; match = VARIABLE.exec(value)) {
      const variable = match[1] ?? match[2] ?? "";
      // Xcodeproj substitutes nothing after `$(inherited)`, and drops a value that names its own key.
      if (variable === "inherited") break;
      if (variable === name) return below;
      const inner = ++substitutions <= MAX_SUBSTITUTIONS ? resolveKey(variable) : undefined;
      const parts = value.split(match[0]);
      if (!inner || parts.length * (inner.value?.length ?? 0) > MAX_SETTING_LENGTH)
        return { value, definition, isCertain: false };
      value = parts.join(inner.value ?? "");
      isCertain &&= inner.isCertain && inner.value !== undefined;
    }
    const filled = withInherited(value, below.value ?? "");
    return { value: filled, definition, isCertain: isCertain && (below.isCertain || filled === value) };
  };

  return resolveKey(key);
}

/** What one file or one level of project.pbxproj says of a key. */
interface Layer {
  readonly definition: XcodeSetting | undefined;
  readonly isComplete: boolean;
}

function layersOf(project: Project, context: SettingContext, key: string): Layer[] {
  return levelsOf(context).flatMap((level) =>
    level
      ? [xcconfigLayer(project, level, key), { definition: level.settings.get(key), isComplete: true }]
      : [],
  );
}

function xcconfigLayer(project: Project, { baseXcconfig }: XcodeConfiguration, key: string): Layer {
  if (!baseXcconfig?.path) return { definition: undefined, isComplete: !baseXcconfig };
  const { settings, unreadFiles } = xcconfigAt(project, baseXcconfig.path);
  // The files that CocoaPods generates are just as absent during a first `pod install`.
  const isComplete = unreadFiles.every((path) => path.includes("/Target Support Files/"));
  return { definition: settings.get(key), isComplete };
}

/** The project's configuration, then the target's. */
function levelsOf({ xcode, target, configuration }: SettingContext): (XcodeConfiguration | undefined)[] {
  return [xcode, target].map((owner) => owner?.configurations.find(({ name }) => name === configuration));
}

function defaultOf({ xcode, configuration }: SettingContext, key: string): string | undefined {
  if (key === "CONFIGURATION") return configuration;
  return key === "SRCROOT" ? dirname(xcode.path) : undefined;
}
