// What the editor's "Add Pod" offers at each of its steps.

import type { Project } from "../../base/query/project.js";
import { abridged } from "../../base/text/words.js";
import type { Catalog } from "../../catalog/index.js";
import { rootName } from "../../manifests/pod-name.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { factsOf } from "../../manifests/specification/facts.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { catalogFor } from "../../published/sources.js";
import { latestOf } from "../../published/version-status.js";
import { pessimisticOf } from "../../versions/requirement.js";
import type { Version } from "../../versions/version.js";
import { type AddRequest, planAddition } from "./add.js";
import { searchPods } from "./search.js";

/** Describing a pod takes its podspec, which may be a download. */
const DESCRIBED_PODS = 6;
const MAX_REQUIREMENTS = 50;

export interface Choice {
  readonly label: string;
  /** This is plain text beside the label. */
  readonly description?: string;
  /** Plain text below it. */
  readonly detail?: string;
}

/** The published pods that match what is typed, or after a slash a pod's subspecs. It never waits. */
export function podChoices(project: Project, podfile: Podfile, typed: string): Choice[] {
  const catalog = catalogFor(project, podfile);
  if (typed.includes("/")) {
    const subspecs = latestSpecOf(catalog, rootName(typed))?.descendants ?? [];
    return subspecs
      .filter(({ kind, name }) => kind === "library" && name.toLowerCase().startsWith(typed.toLowerCase()))
      .map(({ name }) => ({ label: name }));
  }
  const versionsOnDisk = catalog.versionsOnDisk();
  return searchPods(catalog, typed, new Set()).map((name, row) => {
    const spec = row < DESCRIBED_PODS && typed !== "" ? latestSpecOf(catalog, name) : undefined;
    const latest = spec?.version ?? latestOf(versionsOnDisk(name))?.text;
    const isDeprecated = spec?.version !== undefined && catalog.deprecation(name, spec.version) !== undefined;
    const summary = spec && factsOf(spec).summary;
    return {
      label: name,
      description: [latest, isDeprecated && "deprecated"].filter(Boolean).join(" · "),
      detail: summary && abridged(summary, 120),
    };
  });
}

/** The requirements to choose from, that for the newest version that fits first. A string says why there are none. */
export function requirementChoices(
  project: Project,
  podfile: Podfile,
  request: AddRequest,
): Choice[] | string | undefined {
  const plan = planAddition(project, podfile.path, request);
  if (!plan || plan.status === "refused") return plan?.message;
  const versions = versionsOf(catalogFor(project, podfile), rootName(request.name));
  const choices = new Map<string, Choice>();
  const [fitting] = plan.status === "resolved" ? plan.requirements : [];
  if (fitting)
    choices.set(fitting, { label: fitting, description: `${plan.version} · the newest that fits` });
  for (const version of versions.toSorted((a, b) => Number(a.prerelease) - Number(b.prerelease))) {
    const label = pessimisticOf(version);
    if (!choices.has(label))
      choices.set(label, { label, description: version.prerelease ? "prerelease" : version.text });
  }
  return [...choices.values()].slice(0, MAX_REQUIREMENTS);
}

function versionsOf(catalog: Catalog, root: string): Version[] {
  const listing = catalog.versions(root);
  return listing.kind === "found" ? listing.versions.map(({ version }) => version) : [];
}

function latestSpecOf(catalog: Catalog, root: string): Spec | undefined {
  const latest = latestOf(versionsOf(catalog, root));
  const answer = latest && catalog.spec(root, latest.text);
  return answer?.kind === "found" ? answer.spec : undefined;
}
