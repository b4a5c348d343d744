// What the rules about hooks look at.

import { type HookFailure, projectAfterHooks } from "../hooks/index.js";
import type { Finding } from "./rule.js";
import { derived, podfiles } from "./inputs.js";

/** Absent until the hooks have run in the background. */
export const installs = derived(podfiles, (podfile, project) => projectAfterHooks(project, podfile));

/** The failures that are sure to stop the install, whatever the environment. */
export function certain(failures: readonly HookFailure[]): HookFailure[] {
  return failures.filter(({ reach, assumed }) => reach === "taken" && !assumed);
}

/** A failure inside a script is shown on the call that led there, so the message must say so. */
export function placed({ inside, at, reach }: HookFailure, text: string, message: string): Finding {
  // The run of the hooks knows better than the Podfile alone whether this code is reached.
  const site = { ...at, reach };
  if (!inside) return { at: site, message };
  return {
    at: site,
    message: `${text.slice(at.start, at.end)} fails. ${message}`,
    related: [{ at: inside, message: "It fails here." }],
  };
}
