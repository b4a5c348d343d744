// Puts the converted parts together as one package.

import { factsOf } from "../../manifests/specification/facts.js";
import { isOlder } from "../requirement.js";
import { exclusionsIn } from "./exclusions.js";
import { isPassedOver } from "./file-rules.js";
import { pathFrom } from "./folders.js";
import type { Library } from "./library.js";
import type { Package, PackageDependency, Setting, Target } from "./package.js";
import { specsOf } from "./part.js";
import { place, type Placement } from "./placement.js";
import { minimumVersions, noteHigherMinimums } from "./platforms.js";
import { asFolders, defaultLocalizationOf } from "./resources.js";
import { searchPathsOf } from "./search-paths.js";
import type { ConvertedPart } from "./subspecs.js";

export function placeAll(library: Library, parts: readonly ConvertedPart[]): Placement[] {
  const compiled = new Set<string>();
  return parts
    .flatMap(({ drafts }) => drafts)
    .map((draft) => {
      const placement = place(library, draft, compiled);
      for (const path of placement.sources) compiled.add(path);
      return placement;
    });
}

export function assemble(
  library: Library,
  parts: readonly ConvertedPart[],
  placements: readonly Placement[],
  dependencies: readonly PackageDependency[],
): Package {
  const [main, ...others] = parts;
  const platforms = minimumVersions(main ? specsOf(main.part) : []);
  for (const { part, drafts } of others)
    if (drafts.length > 0) noteHigherMinimums(library, part.spec, platforms);

  const targets = placements.map((placement) => targetOf(library, placement, placements));
  const binaries = new Map(
    parts.flatMap((each) => each.binaries).map((each) => [JSON.stringify(each), each]),
  );
  const products = parts.flatMap(({ product, exposed, drafts }) => {
    // A product of binaries alone cannot have a type.
    const isStatic = factsOf(library.root).staticFramework && drafts.length > 0;
    return product && exposed.length > 0 ? { name: product, isStatic, targets: exposed } : [];
  });
  const standards = parts.flatMap((each) => each.standards);
  return {
    name: library.packageName,
    ...toolsFor(library, placements),
    defaultLocalization: defaultLocalizationOf(placements.flatMap(({ draft }) => draft.resources)),
    platforms,
    products,
    dependencies,
    targets: [
      ...targets.filter(({ kind }) => kind === "target"),
      ...binaries.values(),
      ...targets.filter(({ kind }) => kind === "testTarget"),
    ],
    cStandard: standards.find((name) => !name.includes("++")),
    cxxStandard: standards.find((name) => name.includes("++"))?.replace(/^c?(gnu)?\+\+/, "$1cxx"),
  };
}

function targetOf(library: Library, placement: Placement, all: readonly Placement[]): Target {
  const { draft, folder, publicFolder, seenAs } = placement;
  const below = (path: string) => pathFrom(folder, path);
  const resources = draft.resources.map(({ rule, path }) => ({ rule, path: seenAs(path) }));
  const wanted = [
    ...placement.sources,
    ...resources.map(({ path }) => path),
    ...draft.headers.map(seenAs).filter(isPassedOver),
    // Wanting something inside the public folder keeps it from being excluded as a whole.
    ...(publicFolder ? [`${publicFolder}/module.modulemap`] : []),
  ];
  const searchPaths = searchPathsOf(library, placement, all).map((path): Setting => ({
    tool: "c",
    kind: "headerSearchPath",
    value: below(path),
  }));
  return {
    kind: draft.kind,
    name: draft.name,
    dependencies: draft.dependencies,
    path: pathFrom(library.packageRoot, folder),
    exclude: exclusionsIn(library, folder, wanted).map(below),
    resources: asFolders(library, folder, resources).map(({ rule, path }) => ({ rule, path: below(path) })),
    publicHeadersPath: publicFolder && below(publicFolder),
    settings: [...searchPaths, ...draft.settings.filter(({ kind }) => kind !== "headerSearchPath")],
  };
}

/** Tools 6 compile as Swift 6 unless told otherwise, so the language is named whenever it is not the tools' own. */
function toolsFor(
  { root, notes }: Library,
  placements: readonly Placement[],
): Pick<Package, "tools" | "swiftLanguage"> {
  const drafts = placements.map(({ draft }) => draft);
  const isUnsafe = drafts.some(
    ({ kind, settings }) => kind === "target" && settings.some(({ kind }) => kind === "unsafeFlags"),
  );
  const hasSwift = drafts.some(({ language, sources }) => language === "swift" && sources.length > 0);
  const versions = hasSwift ? factsOf(root).swiftVersions : [];
  const allBelow = (limit: string) =>
    versions.length > 0 && versions.every((version) => isOlder(version, limit));

  if (versions.length > 0 && !versions.some((version) => isOlder(version, "6")))
    return { tools: isUnsafe ? "6.2" : "6.0" };
  if (allBelow("4"))
    notes.todo(
      [root, "swift_versions"],
      "No current compiler reads Swift 3. Update the code to Swift 4 or later.",
    );
  const tools = isUnsafe ? "6.2" : "5.9";
  if (allBelow("5")) return { tools, swiftLanguage: allBelow("4.2") ? "v4" : "v4_2" };
  return { tools, swiftLanguage: isUnsafe && hasSwift ? "v5" : undefined };
}
