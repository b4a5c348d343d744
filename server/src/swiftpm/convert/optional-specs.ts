// A spec that is not among the defaults becomes a target of its own, if it can stand beside the others.

import { listOf } from "../../base/text/words.js";
import { asIdentifier } from "../../manifests/podspec/attributes.js";
import type { Spec } from "../../manifests/specification/spec.js";
import type { Dependencies } from "./dependencies.js";
import { draftPart } from "./drafts.js";
import { languageOf } from "./file-rules.js";
import { whyInseparable } from "./languages.js";
import type { Library } from "./library.js";
import { type Part, partOfOne } from "./part.js";
import { hasCode, type PodFiles, podFilesOf } from "./pod-files.js";
import type { ConvertedPart } from "./subspecs.js";
import { noteUnsupported } from "./unsupported.js";

interface Surroundings {
  readonly needed: readonly ConvertedPart[];
  readonly others: readonly ConvertedPart[];
  readonly dependencies: Dependencies;
}

/** Gives the reason if the spec cannot be converted. */
export function convertOptional(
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
  if (!hasCode(files) && files.bundles.length === 0) {
    if (changesBuild(spec))
      return "it has no files of its own here, and only adds settings or dependencies. Use a trait (tools 6.1) for that.";
    // It stands for the subspecs that it needs, and so gets a product only if those are several.
    const product = needed.length > 1 && spec.kind === "library" ? name : undefined;
    return { part, files, below, product, exposed: needs, drafts: [], binaries: [], standards: [] };
  }

  noteUnsupported(library, part);
  const inherited = below.flatMap(({ drafts }) => drafts).flatMap(({ settings }) => settings);
  const drafted = draftPart(library, { name, part, files, needs, inherited }, dependencies);
  if (drafted.drafts.length + drafted.binaries.length === 0) return "it has nothing that a package can hold.";
  const converted = { ...drafted, part, files, below, product: spec.kind === "test" ? undefined : name };
  noteSplit(library, name, converted);
  return converted;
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

function changesBuild(spec: Spec): boolean {
  const inherited = new Set(spec.parent?.dependencies().map(({ name }) => name));
  const hasOwnDependency = spec.dependencies().some(({ name }) => !inherited.has(name) && !spec.find(name));
  return (
    hasOwnDependency ||
    ["pod_target_xcconfig", "xcconfig", "compiler_flags", "frameworks", "libraries"].some(
      (name) => spec.json[name],
    )
  );
}

function noteSplit({ notes }: Library, name: string, { part: { spec }, files, below }: ConvertedPart): void {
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
