import type { Project } from "../../base/project.js";
import type { Location } from "../../base/span.js";
import { wishesAt } from "../../install/wishes.js";
import { chainsTo, type Lockfile } from "../../manifests/lockfile/index.js";
import type { Podfile } from "../../manifests/podfile/index.js";

/** The line of the Podfile that leads to a locked pod by the shortest way. */
export function askerOf(
  project: Project,
  podfile: Podfile,
  lockfile: Lockfile,
  name: string,
): Location | undefined {
  const wishes = wishesAt(project, podfile.path)?.targets.flatMap((target) => target.wishes) ?? [];
  for (const [first] of chainsTo(lockfile, name)) {
    const wanted = first?.name ?? "";
    const at =
      wishes.find((wish) => wish.name === wanted)?.at ??
      podfile.pods.find(({ names }) => names?.includes(wanted))?.nameAt;
    if (at) return at;
  }
  return podfile.unlisted[0]?.at;
}
