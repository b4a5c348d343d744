import type { Location } from "../../base/text/span.js";
import {
  concreteTargets,
  type UserProject,
  userProjectOf,
  type UserTarget,
  userTargetsOf,
} from "../../install/xcode-targets.js";
import type { Podfile, Target } from "../../manifests/podfile/index.js";
import { derived, podfiles } from "../inputs.js";

export interface Integration {
  readonly podfile: Podfile;
  /** For each concrete target. */
  readonly projects: readonly (UserProject & { readonly target: Target })[];
  /** Those that were found in their project. */
  readonly userTargets: readonly UserTarget[];
}

export const integrations = derived(podfiles, (podfile, project): Integration => {
  const projects = concreteTargets(podfile).map((target) => ({
    ...userProjectOf(project, podfile, target),
    target,
  }));
  return { podfile, projects, userTargets: userTargetsOf(project, podfile) };
});

/** Where a finding about a target goes: on its name. */
export function nameOfTarget({ path }: Podfile, { declaration }: Target): Location {
  return declaration?.args[0]?.at ?? declaration?.at ?? { path, start: 0, end: 0 };
}

export function usesFlutter({ scripts, helperCalls }: Podfile): boolean {
  return (
    scripts.some(({ framework }) => framework === "flutter") ||
    helperCalls.some(({ helper }) => helper.framework === "flutter")
  );
}

/** Whether the taken targets are surely all that the Podfile has, and all were found in Xcode. */
export function knowsAllTargets({ podfile, projects, userTargets }: Integration): boolean {
  const isWhole = podfile.targets.every(({ reach, hasUnreadCode }) => reach === "taken" && !hasUnreadCode);
  return isWhole && projects.length === userTargets.length;
}
