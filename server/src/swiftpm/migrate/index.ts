// Plans an app's move from its lockfile and what is on disk. It downloads nothing and changes nothing.

import { dirname } from "pathe";
import type { Project } from "../../base/query/project.js";
import { someOf } from "../../base/text/words.js";
import { confinedTo } from "../../base/trust/confined.js";
import { catalogOf } from "../../catalog/index.js";
import { userTargetsOf } from "../../install/xcode-targets.js";
import type { Lockfile } from "../../manifests/lockfile/index.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { asText, entryOf } from "../../manifests/specification/json.js";
import { catalogOptionsFor } from "../../published/sources.js";
import { atLastRelease } from "../locked-packages.js";
import { destinationOf, type Sources } from "./destination.js";
import { frameworkOf } from "./framework.js";
import { leftoversOf, scriptsUsingPods } from "./leftovers.js";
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
    leftovers: podfile ? [...leftoversOf(podfile), ...scriptsUsingPods(project, podfile)] : [],
    lastReleases: [...new Map(ended.map((last) => [last.vendor, last])).values()],
    caveats: [...caveatsOf(project, pods, podfile)],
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

function* caveatsOf(
  project: Project,
  pods: readonly PlannedPod[],
  podfile: Podfile | undefined,
): Generator<string> {
  if (!podfile)
    return yield "There is no Podfile beside the lockfile, so the plan names no targets and no hooks.";
  const unlocked = pods.filter(({ version }) => version === undefined).map(({ name }) => name);
  if (unlocked.length > 0)
    yield `Podfile.lock lacks ${someOf(unlocked)}, so the plan may miss shared dependencies. Run pod install.`;

  const frameworks = userTargetsOf(project, podfile)
    .filter(({ native }) => native.productType === "framework")
    .map(({ native }) => native.name)
    .filter((name) =>
      pods.some(
        ({ products, targets }) => products.length > 0 && targets.length > 1 && targets.includes(name),
      ),
    );
  if (frameworks.length > 0)
    yield `Most products are static, so one that is in a framework (${someOf(frameworks)}) and in its app is there twice. Add it to the framework alone, or choose a dynamic product.`;
}
