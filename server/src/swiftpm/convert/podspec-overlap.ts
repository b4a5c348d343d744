// The pod must go on working beside the package, so its patterns should not match what podls adds.

import { join, relative } from "pathe";
import { isObject } from "../../base/objects.js";
import { resolve } from "../../base/paths.js";
import { matchPattern } from "../../manifests/patterns/match.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asTexts } from "../../manifests/specification/json.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { stepsDown } from "./folders.js";
import type { Library } from "./library.js";
import { type Addition, PlannedDisk } from "./planned-disk.js";

interface Overlap {
  readonly spec: Spec;
  readonly attribute: string;
  readonly paths: readonly string[];
}

const ATTRIBUTES = [
  "source_files",
  "public_header_files",
  "private_header_files",
  "resources",
  "resource_bundles",
  "vendored_frameworks",
];

export function patternsMatching(
  { project, podspec, root, platforms }: Library,
  additions: readonly Addition[],
): Overlap[] {
  if (additions.length === 0) return [];
  const disk = new PlannedDisk(project);
  for (const addition of additions) disk.add(addition);
  const planned = { ...project, list: (path: string) => disk.list(resolve(path)) };
  const match = (spec: Spec, attribute: string) => {
    const values = platforms.map((platform) => effectiveValue(spec, attribute, platform));
    const patterns = new Set(
      values.flatMap((value) => (isObject(value) ? Object.values(value) : [value])).flatMap(asTexts),
    );
    return [...patterns].flatMap(
      (pattern) => matchPattern(planned, podspec.directory, pattern, attribute) ?? [],
    );
  };
  return [root, ...root.descendants].flatMap((spec) => {
    const excluded = new Set(match(spec, "exclude_files"));
    return ATTRIBUTES.flatMap((attribute) => {
      const paths = match(spec, attribute)
        .filter((path) => !excluded.has(path))
        .map((path) => join(podspec.directory, path))
        .filter((path) => disk.kindOf(path) && !project.status(path));
      return paths.length > 0 ? { spec, attribute, paths } : [];
    });
  });
}

export function noteOverlaps(library: Library): void {
  const { project, podspec, disk, notes } = library;
  for (const { spec, attribute, paths } of patternsMatching(library, disk.additions)) {
    const tops = new Set(
      paths.map((path) => stepsDown(podspec.directory, path).find((step) => !project.status(step)) ?? path),
    );
    const patterns = [...tops].map(
      (path) => `'${relative(podspec.directory, path)}${disk.kindOf(path) === "directory" ? "/**/*" : ""}'`,
    );
    notes.todo(
      [spec, attribute],
      `The patterns of ${spec.name} also match what the package adds. Add ${patterns.join(", ")} to its exclude_files, or the pod will change.`,
    );
  }
}
