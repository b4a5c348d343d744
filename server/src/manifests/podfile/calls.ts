import type { Project } from "../../base/query/project.js";
import { nearestGemfileLock } from "../gemfile-lock.js";
import type { DirectiveCall, Podfile } from "./index.js";
import { pluginNamed } from "../../schema/plugins.js";

/** Matches the gems named like plugins that are part of CocoaPods itself. */
const BUNDLED_GEM = /^cocoapods-(core|downloader|deintegrate|plugins|search|stats|trunk|try)$/;

/** The calls of these directives in every branch, except those whose arguments cannot be counted. */
export function callsOf({ statements, directives }: Podfile, ...names: string[]): DirectiveCall[] {
  const calls = names.includes("pod") ? statements : directives;
  return calls.filter(({ name, hasUnknownSplat }) => names.includes(name) && !hasUnknownSplat);
}

/** A plugin patches the DSL as soon as its gem is installed, wherever its line stands and even without one. */
export function hasUnknownPlugin(project: Project, { plugins, directory }: Podfile): boolean {
  if (plugins.some((name) => name === undefined || !pluginNamed(name))) return true;
  const gems = [...(nearestGemfileLock(project, directory)?.gems.keys() ?? [])];
  return gems.some((gem) => gem.startsWith("cocoapods-") && !BUNDLED_GEM.test(gem) && !pluginNamed(gem));
}

/** Framework scripts add methods, but no options or members. */
export function mayBePatched(project: Project, podfile: Podfile): boolean {
  return (
    (podfile.evaluation.hasUnreadCode && podfile.scripts.length === 0) || hasUnknownPlugin(project, podfile)
  );
}

/** Tells whether the taken `pod` lines and targets are surely all there is, whatever the environment. */
export function isFullyListed({ unlisted, pods, targets, gaps }: Podfile): boolean {
  return unlisted.length + gaps.length === 0 && [...pods, ...targets].every(({ reach }) => reach === "taken");
}

/** Tells whether a `use_frameworks!` line may or may not run, as it does behind the variable in apps' templates. */
export function hasConditionalFrameworks({ directives }: Podfile): boolean {
  return directives.some(({ name, reach }) => name === "use_frameworks!" && reach !== "taken");
}
