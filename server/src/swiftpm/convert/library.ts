// What every step of a conversion needs to know about the pod.

import { basename, dirname, join, relative } from "pathe";
import { isFile, type Project } from "../../base/query/project.js";
import { someOf } from "../../base/text/words.js";
import { type ConfinedProject, confinedTo } from "../../base/trust/confined.js";
import { jsonAt } from "../../frameworks/packages.js";
import { asIdentifier } from "../../manifests/podspec/attributes.js";
import type { Podspec } from "../../manifests/podspec/index.js";
import { asText, entryOf } from "../../manifests/specification/json.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { Notes } from "./notes.js";
import { PlannedDisk } from "./planned-disk.js";
import { SWIFT_PLATFORMS } from "./platforms.js";

export interface Library {
  readonly project: ConfinedProject;
  readonly podspec: Podspec;
  readonly root: Spec;
  /** The name that clients import. */
  readonly module: string;
  /** Where platforms have different files, the first one decides. */
  readonly platforms: readonly string[];
  readonly plugin?: "flutter" | "capacitor";
  /** The folder of Package.swift. */
  readonly packageRoot: string;
  readonly packageName: string;
  readonly productName: string;
  readonly disk: PlannedDisk;
  readonly notes: Notes;
}

export function libraryOf(project: Project, podspec: Podspec, root: Spec): Library {
  const confined = confinedTo(project, podspec.directory);
  const headerDirectory = /^[\w-]+$/.exec(asText(root.json.header_dir) ?? "")?.[0];
  return {
    project: confined,
    podspec,
    root,
    module: asIdentifier(asText(root.json.module_name) ?? headerDirectory ?? root.name),
    platforms: [...SWIFT_PLATFORMS.keys()].filter((platform) => root.supports(platform)),
    ...layoutOf(confined, podspec.directory, root),
    disk: new PlannedDisk(confined),
    notes: new Notes(podspec),
  };
}

/** A few paths for a message, as the podspec would write them. */
export function someFiles({ podspec }: Library, paths: readonly string[]): string {
  return someOf(paths.map((path) => relative(podspec.directory, path)));
}

/** Flutter and Capacitor look for a plugin's package in a set place, and under a set name. */
function layoutOf(
  project: Project,
  directory: string,
  root: Spec,
): Pick<Library, "plugin" | "packageRoot" | "packageName" | "productName"> {
  const { name } = root;
  const needs = (pod: RegExp) =>
    [root, ...root.descendants].some((spec) => spec.dependencies().some((each) => pod.test(each.name)));
  const isInFlutterPackage =
    /^(ios|macos|darwin)$/.test(basename(directory)) &&
    isFile(project, join(dirname(directory), "pubspec.yaml"));
  if (/^\w+$/.test(name) && (isInFlutterPackage || needs(/^Flutter(MacOS)?$/))) {
    const productName = name.replaceAll("_", "-");
    return { plugin: "flutter", packageRoot: join(directory, name), packageName: name, productName };
  }
  const npmName = asText(entryOf(jsonAt(project, join(directory, "package.json")), "name"));
  if (npmName && needs(/^Capacitor$/)) {
    const pascalCase = npmName.replace(/(?:^@?|[/_-])(\w)/g, (_, letter: string) => letter.toUpperCase());
    return { plugin: "capacitor", packageRoot: directory, packageName: pascalCase, productName: pascalCase };
  }
  return { packageRoot: directory, packageName: name, productName: name };
}
