import type { Project } from "../../base/query/project.js";
import type { Location } from "../../base/text/span.js";
import { installRequestAt } from "../../install/requested-pods.js";
import { chainsTo, type Lockfile } from "../../manifests/lockfile/index.js";
import type { Podfile } from "../../manifests/podfile/index.js";

/** Returns the line of the Podfile that leads to a locked pod by the shortest path. */
export function declaringLineOf(
  project: Project,
  podfile: Podfile,
  lockfile: Lockfile,
  name: string,
): Location | undefined {
  const request = installRequestAt(project, podfile.path)?.targets.flatMap((target) => target.pods) ?? [];
  for (const [first] of chainsTo(lockfile, name)) {
    const wanted = first?.name ?? "";
    const at =
      request.find((requested) => requested.name === wanted)?.at ??
      podfile.pods.find(({ names }) => names?.includes(wanted))?.nameAt;
    if (at) return at;
  }
  return podfile.unlisted[0]?.at;
}
