import type { Location } from "../../base/text/span.js";
import {
  concreteTargets,
  type UserProject,
  userProjectOf,
  type UserTarget,
  userTargetsOf,
} from "../../install/xcode-targets.js";
import type { Podfile, Target } from "../../manifests/podfile/index.js";
import type { XcodeProject } from "../../manifests/xcode/index.js";
import { derived, podfiles } from "../inputs.js";

export interface Integration {
  readonly podfile: Podfile;
  /** This has one entry for each concrete target. */
  readonly projects: readonly (UserProject & { readonly target: Target })[];
  /** These are the Xcode projects that could be read, each with the first target that is in it. */
  readonly xcodeProjects: readonly { readonly xcode: XcodeProject; readonly target: Target }[];
  /** These are the targets that were found in their Xcode project. */
  readonly userTargets: readonly UserTarget[];
}

export const integrations = derived(podfiles, (podfile, project): Integration => {
  const projects = concreteTargets(podfile).map((target) => ({
    ...userProjectOf(project, podfile, target),
    target,
  }));
  const found = projects.filter((each) => each.kind === "found");
  const xcodeProjects = found.filter((each) => found.find(({ xcode }) => xcode === each.xcode) === each);
  return { podfile, projects, xcodeProjects, userTargets: userTargetsOf(project, podfile) };
});

/** Returns the location of a target's name, where findings about the target are shown. */
export function nameOfTarget({ path }: Podfile, { declaration }: Target): Location {
  return declaration?.args[0]?.at ?? declaration?.at ?? { path, start: 0, end: 0 };
}

export function usesFlutter({ scripts, helperCalls }: Podfile): boolean {
  return (
    scripts.some(({ framework }) => framework === "flutter") ||
    helperCalls.some(({ helper }) => helper.framework === "flutter")
  );
}

/** Tells whether all of the Podfile's targets are known and were found in the Xcode project. */
export function knowsAllTargets({ podfile, projects, userTargets }: Integration): boolean {
  const isWhole = podfile.targets.every(({ reach, hasUnreadCode }) => reach === "taken" && !hasUnreadCode);
  return isWhole && projects.length === userTargets.length;
}
