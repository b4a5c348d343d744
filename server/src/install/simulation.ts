import type { Project } from "../base/query/project.js";
import { type Lockfile, lockfileAt, lockfileProblemsAt, podsNamed } from "../manifests/lockfile/index.js";
import { rootName } from "../manifests/pod-name.js";
import { parseVersion, type Version } from "../versions/version.js";
import { type Change, changedTargets, type SimulationInput } from "./change.js";
import { lockedSpecs } from "./locking.js";
import { declaredIn } from "./resolver-input.js";
import type { Resolution } from "./resolver/index.js";
import { CatalogSpecProvider } from "./spec-provider.js";

/** Many changes are tried for one Podfile, so each gets a tenth of the resolver's usual budget. */
const STEPS_PER_CHANGE = 100_000;

/** Resolves one Podfile, as it is and with changes, reading each podspec once. It belongs to one slow query. */
export class Simulation {
  readonly lockfile: Lockfile | undefined;
  readonly provider: CatalogSpecProvider;

  /** With `confirm`, each cached index is checked with its server before it is used. */
  constructor(
    readonly project: Project,
    readonly input: SimulationInput,
    private readonly signal: AbortSignal,
    confirm = false,
  ) {
    this.lockfile = lockfileAt(project, input.lockfile);
    this.provider = new CatalogSpecProvider(project, input, this.lockfile, confirm);
  }

  /** What `pod install` would do, or with `change.update` what `pod update` would. */
  async resolve(change?: Change): Promise<Resolution> {
    const { project, input, lockfile, provider, signal } = this;
    const [problem] = lockfileProblemsAt(project, input.lockfile);
    if (problem) return { status: "unknown", reason: problem.message };
    const stranger = change?.update?.find((name) => !this.isLocked(name));
    if (stranger)
      return { status: "unknown", reason: `pod update refuses ${stranger}, which is not in Podfile.lock` };

    for (const { name, podspec } of change?.added ?? [])
      if (podspec) provider.podspecs.set(rootName(name), podspec);
    const targets = change ? changedTargets(input, change) : input.targets;
    const locked = lockfile && lockedSpecs(declaredIn({ ...input, targets }), lockfile, change?.update);
    const steps = change && STEPS_PER_CHANGE;
    const { resolve } = await import("./resolver/index.js");
    return resolve({ targets, locked }, provider, { signal, steps, pause: () => project.machine.pause() });
  }

  isLocked(name: string): boolean {
    return this.lockfile !== undefined && podsNamed(this.lockfile, name).length > 0;
  }
}

/** The version of a pod, given by its root name, in a resolution that succeeded. */
export function chosenVersion(resolution: Resolution, root: string): Version | undefined {
  const spec =
    resolution.status === "resolved"
      ? resolution.specs.find(({ name }) => rootName(name) === root)
      : undefined;
  return spec && parseVersion(spec.version);
}
