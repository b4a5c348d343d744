// The parts of an Xcode project that only the move to Swift packages needs. They are read when it asks.

import { join } from "pathe";
import { cached, type Project } from "../../base/query/project.js";
import { locate, type Location } from "../../base/text/span.js";
import { xcodeProjectAt } from "./index.js";
import { XcodeObject } from "./objects.js";
import { parseOpenStep } from "./openstep.js";
import { asDictionary } from "./plist.js";
import { parseXmlPlist } from "./xml-plist.js";

export interface XcodePackages {
  /** These are the remote packages, whether or not a target links them. */
  readonly urls: readonly string[];
  readonly products: readonly PackageProduct[];
}

/** This is a product of a package, as one target links it. */
export interface PackageProduct {
  readonly targetId: string;
  readonly name: string;
  /** This is undefined for a local package. */
  readonly url: string | undefined;
  readonly location: Location;
}

export interface RunScript {
  readonly name: string;
  readonly script: string;
  readonly location: Location;
}

/** Takes the path of the `.xcodeproj` folder. */
export const xcodePackagesAt = cached((project, path): XcodePackages => {
  const root = rootIfItHas(project, path, "XCSwiftPackageProductDependency");
  return {
    urls: root?.list("packageReferences").flatMap((each) => each.text("repositoryURL")?.text ?? []) ?? [],
    products:
      root?.list("targets").flatMap((target) => productsOf(join(path, "project.pbxproj"), target)) ?? [],
  };
});

/** Returns the Run Script phases of all targets. */
export function runScriptsAt(project: Project, path: string): RunScript[] {
  const targets = rootIfItHas(project, path, "shellScript")?.list("targets") ?? [];
  return targets
    .flatMap((target) => target.list("buildPhases"))
    .flatMap((phase) => {
      const script = phase.text("shellScript");
      const name = phase.text("name")?.text ?? "Run Script";
      return script
        ? { name, script: script.text, location: locate(join(path, "project.pbxproj"), script) }
        : [];
    });
}

/** Xcode lists each product twice, but merges and generators may leave only one entry. */
function productsOf(file: string, target: XcodeObject): PackageProduct[] {
  const linked = target
    .list("buildPhases")
    .filter((phase) => phase.text("isa")?.text === "PBXFrameworksBuildPhase")
    .flatMap((phase) => phase.list("files"))
    .flatMap((buildFile) => buildFile.object("productRef") ?? []);
  const products = new Map(
    [...target.list("packageProductDependencies"), ...linked].map((each) => [each.id, each]),
  );
  return [...products.values()].flatMap((product) => {
    const name = product.text("productName");
    if (!name || name.text.startsWith("plugin:")) return [];
    const url = product.object("package")?.text("repositoryURL")?.text;
    return { targetId: target.id, name: name.text, url, location: locate(file, name) };
  });
}

/** Most projects lack the word, and so are spared the parsing. */
function rootIfItHas(project: Project, path: string, word: string): XcodeObject | undefined {
  const { text } = project.read(join(path, "project.pbxproj"));
  if (!text?.includes(word) || xcodeProjectAt(project, path).kind !== "project") return undefined;
  const archive = asDictionary(/^\s*</.test(text) ? parseXmlPlist(text) : parseOpenStep(text));
  return archive && XcodeObject.archive(archive).object("rootObject");
}
