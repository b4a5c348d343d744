import { worseStatus } from "../../catalog/index.js";
import { manifestAt } from "../../manifests/index.js";
import { specRepoDependenciesAt } from "../../published/dependencies.js";
import { catalogFor } from "../../published/sources.js";
import type { OpenFile } from "../feature.js";

/** The state of the spec repos that a manifest uses, summed up as that of the worst. */
export interface SourcesStatus {
  readonly state: "ready" | "fetching" | "offline" | "unreachable";
  readonly detail?: string;
}

export function statusOf({ project, path }: OpenFile): SourcesStatus | undefined {
  const manifest = manifestAt(project, path);
  if (!manifest || manifest.kind === "plugin") return undefined;
  if (project.settings(path).offline)
    return { state: "offline", detail: "Only spec repos on this machine are used." };
  const names = specRepoDependenciesAt(project, path).map(({ root }) => root);
  const worst = catalogFor(project, manifest)
    .statuses(names)
    .reduce(worseStatus, { url: "", state: "ready" });
  if (worst.state === "ready") return { state: "ready" };
  return { state: worst.state, detail: "reason" in worst ? `${worst.url}: ${worst.reason}` : worst.url };
}
