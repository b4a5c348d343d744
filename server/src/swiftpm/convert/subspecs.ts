// The default subspecs are folded into one module, as CocoaPods does. Each of the others gets a target and product.

import { listOf } from "../../base/text/words.js";
import { asIdentifier } from "../../manifests/podspec/attributes.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import type { Spec } from "../../manifests/specification/spec.js";
import type { Dependencies } from "./dependencies.js";
import { type DraftedPart, draftPart, whyInseparable } from "./drafts.js";
import { languageOf } from "./file-rules.js";
import type { Library } from "./library.js";
import { defaultPart, type Part, partOfOne, siblingsNeededBy, specsOf } from "./part.js";
import { type PodFiles, podFilesOf } from "./pod-files.js";
import { noteUnsupported } from "./unsupported.js";

export interface ConvertedPart extends DraftedPart {
  readonly part: Part;
  readonly files: PodFiles;
  /** Absent for tests. */
  readonly product?: string;
  /** The parts that it builds on, at any depth. */
  readonly below: readonly ConvertedPart[];
}

/** The default part comes first. */
export function convertParts(library: Library, dependencies: Dependencies): ConvertedPart[] {
  const { root, notes } = library;
  const main = convertDefaults(library, dependencies);
  const bySpec = new Map<Spec, ConvertedPart | undefined>(specsOf(main.part).map((spec) => [spec, main]));

  function convert(spec: Spec): ConvertedPart | undefined {
    if (bySpec.has(spec)) return bySpec.get(spec);
    bySpec.set(spec, undefined);
    const siblings = [...(spec.kind === "test" ? [spec.parent ?? root] : []), ...siblingsNeededBy(spec)];
    const needed = [...new Set(siblings.flatMap((sibling) => convert(sibling) ?? []))];
    const missing = siblings.find((sibling) => !bySpec.get(sibling));
    const others = [...new Set(bySpec.values())].filter((each) => each !== undefined);
    const result = missing
      ? `it needs ${missing.name}, which is left out.`
      : convertOne(library, spec, { needed, others, dependencies });
    if (typeof result === "string") notes.todo([spec], `The package leaves out ${spec.name}: ${result}`);
    else bySpec.set(spec, result);
    return bySpec.get(spec);
  }

  for (const spec of root.descendants) {
    if (spec.kind === "app")
      notes.info(
        [spec],
        `A package cannot hold an app, so ${spec.name} is left out. Give it an Xcode project.`,
      );
    else convert(spec);
  }
  return [...new Set(bySpec.values())].filter((each) => each !== undefined);
}

function convertDefaults(library: Library, dependencies: Dependencies): ConvertedPart {
  const part = defaultPart(library);
  const files = podFilesOf(library, part);
  const withPatterns = part.uses.find(({ spec, platform }) => effectiveValue(spec, "source_files", platform));
  const reason = whyInseparable(library, files);
  if (reason) library.notes.blocker([withPatterns?.spec ?? part.spec, "source_files"], reason);
  if (withPatterns && !hasCode(files) && !hasBinaries(part)) {
    library.notes.blocker(
      [withPatterns.spec, "source_files"],
      "source_files matches no code. Convert the podspec in a checkout of the library, where its patterns start.",
    );
  }
  noteUnsupported(library, part);
  const drafted = draftPart(
    library,
    { name: library.module, part, files, needs: [], inherited: [] },
    dependencies,
  );
  return { ...drafted, part, files, product: library.productName, below: [] };
}

interface Surroundings {
  readonly needed: readonly ConvertedPart[];
  readonly others: readonly ConvertedPart[];
  readonly dependencies: Dependencies;
}

/** Gives the reason if the spec cannot be converted. */
function convertOne(
  library: Library,
  spec: Spec,
  { needed, others, dependencies }: Surroundings,
): ConvertedPart | string {
  const part = partOfOne(library, spec);
  const below = [...new Set(needed.flatMap((each) => [each, ...each.below]))];
  const matched = podFilesOf(library, part);
  const hasPatterns = ["source_files", "vendored_frameworks", "vendored_libraries"].some(
    (name) => spec.json[name],
  );
  if (hasPatterns && !hasCode(matched)) return "its patterns match no code that a package can hold.";
  const files = without(matched, below);
  const reason = whyLeftOut(library, part, files, others);
  if (reason) return reason;

  const name = targetNameOf(library, spec, others);
  const needs = [...new Set(needed.flatMap(({ exposed }) => exposed))];
  if (!hasCode(files) && files.bundles.length === 0) return groupOf(part, { name, files, needed, below });

  noteUnsupported(library, part);
  noteSplit(library, spec, { name, files, below });
  const inherited = below.flatMap(({ drafts }) => drafts).flatMap(({ settings }) => settings);
  const drafted = draftPart(library, { name, part, files, needs, inherited }, dependencies);
  return { ...drafted, part, files, below, product: spec.kind === "test" ? undefined : name };
}

function whyLeftOut(
  library: Library,
  { spec }: Part,
  files: PodFiles,
  others: readonly ConvertedPart[],
): string | undefined {
  if (spec.json.test_type === "ui")
    return "a package runs unit tests only. Move its tests to an Xcode project.";
  const own = new Set(files.sources);
  const rival = others.find((each) => each.product && each.files.sources.some((path) => own.has(path)));
  if (rival && spec.kind === "library")
    return `it compiles the same files as ${rival.part.spec.name}, and a package has no alternatives. Use traits (tools 6.1), or a package of its own.`;
  const reason = whyInseparable(library, files);
  return reason && reason[0]?.toLowerCase() + reason.slice(1);
}

/** A subspec without files stands for those that it needs, unless it changes how they are built. */
function groupOf(
  part: Part,
  {
    name,
    files,
    needed,
    below,
  }: { name: string; files: PodFiles; needed: readonly ConvertedPart[]; below: ConvertedPart[] },
): ConvertedPart | string {
  const { spec } = part;
  const written = (attribute: string) => spec.json[attribute] !== undefined;
  const inherited = new Set(spec.parent?.dependencies().map((each) => each.name));
  const hasOwnDependency = spec
    .dependencies()
    .some((each) => !inherited.has(each.name) && !spec.find(each.name));
  if (
    hasOwnDependency ||
    ["pod_target_xcconfig", "xcconfig", "compiler_flags", "frameworks", "libraries"].some(written)
  )
    return "it has no files of its own here, and only adds settings or dependencies. Use a trait (tools 6.1) for that.";
  const exposed = [...new Set(needed.flatMap((each) => each.exposed))];
  const isAlias = needed.length < 2 || spec.kind === "test";
  return {
    part,
    files,
    below,
    exposed,
    drafts: [],
    binaries: [],
    standards: [],
    product: isAlias ? undefined : name,
  };
}

function noteSplit(
  { notes }: Library,
  spec: Spec,
  { name, files, below }: { name: string; files: PodFiles; below: readonly ConvertedPart[] },
): void {
  if (spec.kind === "test") {
    if (spec.json.requires_app_host)
      notes.todo(
        [spec, "requires_app_host"],
        `${name} will run without an app host. Move the tests that need one to an Xcode project.`,
      );
    return;
  }
  const hasSwift = ({ sources }: PodFiles) => sources.some((path) => languageOf(path) === "swift");
  const swiftBelow = below.filter((each) => hasSwift(each.files)).flatMap(({ exposed }) => exposed);
  const split = `${spec.name} becomes the product ${name}, which its clients must add and import.`;
  if (!hasSwift(files) || swiftBelow.length === 0) notes.info([spec], split);
  else notes.todo([spec], `${split} Mark what it uses of ${listOf(swiftBelow)} as public or package.`);
}

/** Target names must be unique among all packages of an app, so each starts with the module's. */
function targetNameOf({ module, root }: Library, spec: Spec, others: readonly ConvertedPart[]): string {
  const words = spec.name.slice(root.name.length).split(/[^A-Za-z\d]+/);
  const own = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  const stem = own.startsWith(module) && own !== module ? own : module + own;
  const name = asIdentifier(spec.kind === "test" && !own.includes("Tests") ? `${stem}Tests` : stem);
  const taken = new Set(
    others.flatMap(({ drafts, binaries }) => [...drafts, ...binaries]).map((each) => each.name),
  );
  return taken.has(name) ? `${name}Subspec` : name;
}

function without(files: PodFiles, below: readonly ConvertedPart[]): PodFiles {
  const taken = new Set(below.flatMap((each) => [...each.files.sources, ...each.files.headers]));
  const rest = (paths: readonly string[]) => paths.filter((path) => !taken.has(path));
  const { sources, withoutArc, headers, publicHeaders } = files;
  return {
    ...files,
    sources: rest(sources),
    withoutArc: rest(withoutArc),
    headers: rest(headers),
    publicHeaders: rest(publicHeaders),
  };
}

function hasCode({ sources, headers, frameworks }: PodFiles): boolean {
  return sources.length + headers.length + frameworks.length > 0;
}

function hasBinaries({ uses }: Part): boolean {
  return uses.some(({ spec, platform }) => effectiveValue(spec, "vendored_frameworks", platform));
}
