import { spanOf } from "../../base/text/span.js";
import { rootName } from "../pod-name.js";
import type {
  LockedDependency,
  LockedPod,
  Lockfile,
  PodEntry,
  PodMention,
  SourceOptions,
  LocatedValue,
} from "./model.js";
import { itemsOf, type Mapping, type Outline, pairsOf, type Scalar, scalarsOf } from "./outline.js";

export function lockfileFromOutline(path: string, { pairs }: Mapping): Lockfile {
  const sections = new Map(pairs.map(({ key, value }) => [key.text, value]));
  const pods = itemsOf(sections.get("PODS")).flatMap(podsOf);
  return {
    path,
    headings: new Map(pairs.map(({ key }) => [key.text, spanOf(key)])),
    pods: new Map(pods.map((pod) => [pod.name, pod])),
    dependencies: scalarsOf(sections.get("DEPENDENCIES")).map(dependencyOf),
    specRepos: specReposOf(sections.get("SPEC REPOS")),
    externalSources: byPod(sections.get("EXTERNAL SOURCES"), optionsOf),
    checkoutOptions: byPod(sections.get("CHECKOUT OPTIONS"), optionsOf),
    specChecksums: byPod(sections.get("SPEC CHECKSUMS"), writtenOf),
    podfileChecksum: writtenOf(sections.get("PODFILE CHECKSUM")),
    cocoapodsVersion: writtenOf(sections.get("COCOAPODS")),
  };
}

/** This is how CocoaPods before 1.0 marked a pod taken from its newest commit. */
const HEAD = /HEAD(?: based on )?/;

function podsOf(item: Outline): LockedPod[] {
  if (item.kind === "scalar") return [podOf(item, [])];
  return pairsOf(item).map(({ key, value }) => podOf(key, scalarsOf(value).map(dependencyOf)));
}

function podOf(scalar: Scalar, dependencies: LockedDependency[]): LockedPod {
  const { text, span, name, rootName, nameSpan, detail } = mentionOf(scalar);
  const version = detail.replace(HEAD, "");
  const end = version ? scalar.end - 1 : scalar.end;
  const versionSpan = { start: Math.max(scalar.start, end - version.length), end };
  return { text, span, name, rootName, nameSpan, version, versionSpan, dependencies };
}

function dependencyOf(scalar: Scalar): LockedDependency {
  const { text, span, name, rootName, nameSpan, detail } = mentionOf(scalar);
  const external = detail.startsWith("from ") ? detail : undefined;
  const listed = external ? "" : detail.replace(HEAD, "");
  const requirements = listed ? listed.split(",").map((requirement) => requirement.trim()) : [];
  return { text, span, name, rootName, nameSpan, requirements, external };
}

function mentionOf({ text, start, end }: Scalar): PodMention & { detail: string } {
  const open = text.endsWith(")") ? text.indexOf(" (") : -1;
  const name = open < 0 ? text : text.slice(0, open);
  return {
    text,
    span: { start, end },
    name,
    rootName: rootName(name),
    nameSpan: { start, end: Math.min(end, start + name.length) },
    detail: open < 0 ? "" : text.slice(open + 2, -1),
  };
}

function specReposOf(section: Outline | undefined): Map<string, PodEntry<LocatedValue>> {
  const repos = new Map<string, PodEntry<LocatedValue>>();
  for (const { key, value } of pairsOf(section)) {
    const repo = { text: key.text, span: spanOf(key) };
    for (const name of scalarsOf(value)) repos.set(name.text, { nameSpan: spanOf(name), value: repo });
  }
  return repos;
}

function byPod<T>(
  section: Outline | undefined,
  read: (outline: Outline | undefined) => T | undefined,
): Map<string, PodEntry<T>> {
  const entries = new Map<string, PodEntry<T>>();
  for (const pair of pairsOf(section)) {
    const value = read(pair.value);
    if (value) entries.set(pair.key.text, { nameSpan: spanOf(pair.key), value });
  }
  return entries;
}

function optionsOf(outline: Outline | undefined): SourceOptions {
  const options = new Map<string, LocatedValue>();
  for (const { key, value } of pairsOf(outline)) {
    const written = writtenOf(value);
    if (written) options.set(key.text.replace(/^:/, ""), written);
  }
  return options;
}

function writtenOf(outline: Outline | undefined): LocatedValue | undefined {
  return outline?.kind === "scalar" ? { text: outline.text, span: spanOf(outline) } : undefined;
}
