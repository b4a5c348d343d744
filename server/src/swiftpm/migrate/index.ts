// Plans an app's move from its lockfile and what is on disk. It downloads nothing and changes nothing.

import { dirname } from "pathe";
import type { Project } from "../../base/query/project.js";
import { listOf } from "../../base/text/words.js";
import { confinedTo } from "../../base/trust/confined.js";
import { catalogOf } from "../../catalog/index.js";
import type { Lockfile } from "../../manifests/lockfile/index.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { asText, entryOf } from "../../manifests/specification/json.js";
import { catalogOptionsFor } from "../../published/sources.js";
import { atLastRelease } from "../locked-packages.js";
import { destinationOf, type Sources } from "./destination.js";
import { frameworkOf } from "./framework.js";
import { leftoversOf } from "./leftovers.js";
import type { Plan, PlannedPod, Request } from "./plan.js";
import { requestsOf } from "./requests.js";
import { sharingIn, stepsOf, withBlocked } from "./sharing.js";

export type * from "./plan.js";

export function planMigration(project: Project, lockfile: Lockfile, podfile: Podfile | undefined): Plan {
  const sources: Sources = {
    project: confinedTo(project, dirname(lockfile.path)),
    lockfile,
    own: project.settings(lockfile.path).packages,
    repositoryOf: (request) => podfile && publishedRepository(project, podfile, request),
  };
  const alone = requestsOf(lockfile, podfile).map((request): PlannedPod => ({
    ...request,
    ...destinationOf(sources, request),
    blockedBy: [],
    shared: [],
  }));
  const sharing = sharingIn(lockfile, alone);
  const pods = withBlocked(alone, sharing);
  const ended = [...atLastRelease(lockfile.pods.values(), lockfile, sources.own).values()];
  return {
    framework: frameworkOf(lockfile),
    pods,
    steps: stepsOf(pods, sharing),
    leftovers: podfile ? leftoversOf(podfile) : [],
    lastReleases: [...new Map(ended.map((last) => [last.vendor, last])).values()],
    caveats: caveatsOf(pods, podfile),
  };
}

function publishedRepository(
  project: Project,
  podfile: Podfile,
  { name, version = "" }: Request,
): string | undefined {
  const catalog = catalogOf(project, { ...catalogOptionsFor(project, podfile), offline: true });
  const published = catalog.spec(name, version);
  const spec = catalog.localSpec(name)?.spec ?? (published.kind === "found" ? published.spec : undefined);
  return asText(entryOf(spec?.json.source, "git"));
}

function caveatsOf(pods: readonly PlannedPod[], podfile: Podfile | undefined): string[] {
  if (!podfile)
    return ["There is no Podfile beside the lockfile, so the plan names no targets and no hooks."];
  const unlocked = pods.filter(({ version }) => version === undefined).map(({ name }) => name);
  if (unlocked.length === 0) return [];
  return [
    `Podfile.lock lacks ${listOf(unlocked)}, so the plan may miss shared dependencies. Run pod install.`,
  ];
}
