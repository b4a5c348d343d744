// Where a finding about pods goes, and how it names them.

import type { Project } from "../../base/query/project.js";
import { locate } from "../../base/text/span.js";
import { someOf } from "../../base/text/words.js";
import type { XcconfigAttribute } from "../../hooks/plan/pod-facts.js";
import type { Site } from "../../manifests/certainty.js";
import { matchesOf } from "../../manifests/patterns/files.js";
import { rootName } from "../../manifests/pod-name.js";
import { attributeOf, findSpec } from "../../manifests/podspec/attributes.js";
import { type Podspec, podspecAt } from "../../manifests/podspec/index.js";
import { entryNamed, itemsOf, literalOf, type LocatedValue, textOf } from "../../manifests/statement.js";
import { catalogFor } from "../../published/sources.js";
import type { App } from "./app.js";
import type { AppFinding } from "./define.js";
import type { KnownPod } from "./pods.js";

/** Finds the value at fault in a pod's podspec. */
export type Culprit = (podspec: Podspec, pod: KnownPod) => LocatedValue | undefined;

const MAX_LINKS = 20;

/** Puts a finding on the first line that leads to one of the pods, and links to the lines of their podspecs. */
export function onPods(
  project: Project,
  app: App,
  pods: readonly KnownPod[],
  culprit: Culprit,
): Required<Pick<AppFinding, "at" | "related" | "pods">> {
  const { path } = app.manifest;
  const [first] = pods.flatMap(({ at }) => at ?? []).sort((a, b) => a.start - b.start);
  const distinct = [...new Map(pods.map((pod) => [pod.podName, pod])).values()];
  const related = distinct.slice(0, MAX_LINKS).flatMap((pod) => {
    const podspec = podspecOf(project, app, pod);
    const value = podspec && culprit(podspec, pod);
    if (value) return { at: siteOfValue(value), message: `${pod.podName} sets it here.` };
    return pod.at && pod.at !== first ? { at: pod.at, message: `${pod.podName} comes from this line.` } : [];
  });
  return { at: first ?? { path, start: 0, end: 0 }, related, pods };
}

/** Returns the subject of a sentence with its verb, as in "Logger (needed by Charts) has" or "A and B have". */
export function podsThat(app: App, pods: readonly KnownPod[], singular: string, plural: string): string {
  const names = new Set(pods.map(({ podName }) => podName));
  return `${namesOf(app, pods)} ${names.size > 1 ? plural : singular}`;
}

export function namesOf({ plan }: App, pods: readonly KnownPod[]): string {
  const names = someOf(pods.map(({ podName }) => podName));
  const isRequested = pods[0]?.users.some((user) => user.pods.some(({ name }) => rootName(name) === names));
  const dependent = isRequested ? undefined : plan.pods.find(({ needs }) => needs?.has(names));
  return dependent ? `${names} (needed by ${dependent.podName})` : names;
}

/** Returns what the pod's specs and their ancestors store in an attribute, the innermost first. */
export function storedValues(
  podspec: Podspec,
  { specs, platform }: KnownPod,
  attribute: string,
): LocatedValue[] {
  const names = new Set(specs.flatMap(({ lineage }) => lineage.toReversed().map(({ name }) => name)));
  return [...names]
    .flatMap((name) => findSpec(podspec, name) ?? [])
    .flatMap((spec) =>
      [platform.name, undefined].flatMap((section) => attributeOf(spec, attribute, section) ?? []),
    );
}

export function itemIn(attribute: string, isAtFault: (text: string) => boolean): Culprit {
  return (podspec, pod) =>
    storedValues(podspec, pod, attribute)
      .flatMap(itemsOf)
      .find((item) => isAtFault(textOf(item) ?? ""));
}

/** Finds the key of a build setting. */
export function settingIn(attribute: XcconfigAttribute, key: string): Culprit {
  return (podspec, pod) =>
    [attribute, "xcconfig"]
      .flatMap((name) => storedValues(podspec, pod, name))
      .flatMap((hash) => entryNamed(hash, key)?.key ?? [])[0];
}

/** Finds the pattern that matches a file, which is given by its absolute path. */
export function patternFor(project: Project, attribute: string, file: string): Culprit {
  return (podspec, pod) => {
    const matchesFile = (pattern: string): boolean =>
      matchesOf(project, podspec, pattern, attribute)?.some((path) => file.endsWith(`/${path}`)) === true;
    return itemIn(attribute, matchesFile)(podspec, pod);
  };
}

export const deploymentTargetIn: Culprit = (podspec, pod) =>
  storedValues(podspec, pod, "platforms").flatMap(
    (hash) => entryNamed(hash, pod.platform.name)?.value ?? [],
  )[0];

/** Several lines add to one hash of platforms, so the literal is a better place than the last assignment. */
export function siteOfValue(value: LocatedValue): Site {
  const literal = literalOf(value);
  return literal ? { ...value.at, ...locate(value.at.path, literal) } : value.at;
}

function podspecOf(project: Project, { manifest }: App, pod: KnownPod): Podspec | undefined {
  if (pod.podspec) return podspecAt(project, pod.podspec);
  const catalog = catalogFor(project, manifest);
  const version = pod.specs[0]?.version ?? "";
  const isExternal = manifest.pods.some(
    ({ name = "", origin }) => rootName(name) === pod.podName && origin.kind !== "spec-repo",
  );
  const answer = isExternal ? catalog.localSpec(pod.podName) : catalog.spec(pod.podName, version);
  return answer && "path" in answer ? podspecAt(project, answer.path) : undefined;
}
