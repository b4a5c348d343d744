import { dirname } from "pathe";
import { isWithin } from "../base/paths.js";
import type { Project } from "../base/query/project.js";
import { anchorPattern } from "../base/settings/exclude.js";
import { nearestSettingsFile, settingsFileAt } from "../base/settings/file.js";
import { DEFAULT_SETTINGS, type Settings } from "../base/settings/settings.js";

/** This is where settings come from besides `.podls.json`, weakest first. */
export interface SettingsSources {
  readonly initializationOptions?: Partial<Settings>;
  /** These settings are for files outside every workspace folder. */
  readonly editor?: Partial<Settings>;
  /** These are the editor's settings, by workspace folder. */
  readonly folders?: ReadonlyMap<string, Partial<Settings>>;
  /** These alone win over `.podls.json`: command-line flags, and what an untrusted workspace imposes. */
  readonly overrides?: Partial<Settings>;
}

export function settingsFor(project: Project, path: string, sources: SettingsSources): Settings {
  const file = nearestSettingsFile(project, path);
  const [innermost] = [...(sources.folders ?? [])]
    .filter(([folder]) => isWithin(folder, path))
    .sort(([a], [b]) => b.length - a.length);
  const folder = innermost?.[0] ?? "/";
  return [
    relativeTo(folder, sources.initializationOptions),
    relativeTo(folder, innermost?.[1] ?? sources.editor),
    file === undefined ? undefined : relativeTo(dirname(file), settingsFileAt(project, file).settings),
    sources.overrides,
  ].reduce(overlay, DEFAULT_SETTINGS);
}

function relativeTo(directory: string, settings: Partial<Settings> = {}): Partial<Settings> {
  return { ...settings, exclude: settings.exclude?.map((pattern) => anchorPattern(directory, pattern)) };
}

function overlay(below: Settings, above: Partial<Settings> = {}): Settings {
  return {
    offline: above.offline ?? below.offline,
    deployment: above.deployment ?? below.deployment,
    xcode: above.xcode || below.xcode,
    inlayHints: above.inlayHints ?? below.inlayHints,
    codeLens: above.codeLens ?? below.codeLens,
    env: { ...below.env, ...above.env },
    rules: { ...below.rules, ...above.rules },
    exclude: [...below.exclude, ...(above.exclude ?? [])],
    policy: { ...below.policy, ...above.policy },
    packages: { ...below.packages, ...above.packages },
  };
}
