// Divides a part into targets, before any has a folder. A target holds one language and one bundle.

import { basename } from "pathe";
import { asIdentifier } from "../../manifests/podspec/attributes.js";
import { binariesOf } from "./binaries.js";
import { buildSettingsOf } from "./build-settings.js";
import type { Dependencies } from "./dependencies.js";
import { languageOf } from "./file-rules.js";
import { type Library, someFiles } from "./library.js";
import type { BinaryTarget, Resource, Setting, TargetDependency } from "./package.js";
import type { Part } from "./part.js";
import type { PodFiles } from "./pod-files.js";
import { resourcesOf } from "./resources.js";
import { declaresSomething } from "./source-notes.js";
import { codeOf, importsOf, swiftHeadersOf } from "./source-text.js";

/** A target whose paths are still those of the pod's files. */
export interface Draft {
  readonly kind: "target" | "testTarget";
  readonly name: string;
  readonly language: "swift" | "clang";
  readonly part: Part;
  readonly sources: readonly string[];
  readonly headers: readonly string[];
  readonly publicHeaders: readonly string[];
  readonly resources: readonly Resource[];
  /** A source file that podls writes for it. */
  readonly generated?: { readonly name: string; readonly text: string };
  readonly dependencies: readonly TargetDependency[];
  readonly settings: readonly Setting[];
}

export interface DraftedPart {
  readonly drafts: readonly Draft[];
  readonly binaries: readonly BinaryTarget[];
  readonly standards: readonly string[];
  /** The targets that stand for the part, in a product or in another target's dependencies. */
  readonly exposed: readonly string[];
}

export interface PartRequest {
  readonly name: string;
  readonly part: Part;
  readonly files: PodFiles;
  /** The targets of the other parts that it needs. */
  readonly needs: readonly string[];
  /** The settings of those parts. */
  readonly inherited: readonly Setting[];
}

const NO_ARC: Setting = { tool: "c", kind: "unsafeFlags", value: "-fno-objc-arc" };
const PLACEHOLDER = "// SwiftPM needs a source file in every target.\n";

export function draftPart(library: Library, request: PartRequest, dependencies: Dependencies): DraftedPart {
  const { part, files, needs } = request;
  const binaries = binariesOf(library, part, files);
  const { standards, ...build } = buildSettingsOf(library, part);
  const settings = build.settings.filter((each) => !isLinkedBy(request.inherited, each));
  const resources = resourcesOf(library, files);
  const products = dependencies.productsFor(part, files);
  const name = binaries.some(({ item }) => item.name === request.name)
    ? `${request.name}Wrapper`
    : request.name;
  const blank = {
    kind: "target",
    language: "swift",
    part,
    sources: [],
    headers: [],
    publicHeaders: [],
    resources: [],
    dependencies: [],
    settings: [],
  } as const;

  const bundles = [...resources.separate].map(([bundle, items]): Draft => ({
    ...blank,
    name: asIdentifier(bundle.startsWith(name) && bundle !== name ? bundle : `${name}_${bundle}`),
    resources: items,
    generated: { name: "Placeholder.swift", text: PLACEHOLDER },
  }));
  const whole: Draft = {
    ...blank,
    kind: part.spec.kind === "test" ? "testTarget" : "target",
    name,
    resources: resources.own,
    settings,
    dependencies: [
      ...needs.map((each) => ({ name: each })),
      ...binaries.map(({ item, platforms }) => ({ name: item.name, platforms })),
      ...products,
      ...bundles.map((each) => ({ name: each.name })),
    ],
  };
  const drafted = { binaries: binaries.map(({ item }) => item), standards };
  const code = byLanguage(library, whole, request);
  if (code.length > 0) return { ...drafted, drafts: [...code, ...bundles], exposed: [name] };

  // A binary carries no settings, resources or dependencies, so an empty target does that for it.
  const carries = settings.length + resources.own.length + products.length > 0;
  if (!carries) return { ...drafted, drafts: [], exposed: whole.dependencies.map((each) => each.name) };
  const wrapper: Draft = { ...whole, generated: { name: "Placeholder.swift", text: PLACEHOLDER } };
  return { ...drafted, drafts: [wrapper, ...bundles], exposed: [name] };
}

/** Why the languages cannot be put into targets of their own, if that is so. */
export function whyInseparable(library: Library, { sources, headers }: PodFiles): string | undefined {
  if (new Set(sources.map(languageOf)).size < 2) return undefined;
  const matching = (pattern: RegExp) =>
    [...sources, ...headers].filter(
      (path) => !path.endsWith(".swift") && pattern.test(codeOf(library, path)),
    );
  const mixed = "A target cannot mix Swift and Objective-C, and";
  const registering = matching(/\bCAP_PLUGIN\(/);
  if (registering.length > 0)
    return `${mixed} ${someFiles(library, registering)} registers the plugin. Let the Swift class adopt CAPBridgedPlugin, delete that file and its header, then convert again.`;
  const usingSwift = [...sources, ...headers].filter((path) =>
    swiftHeadersOf(library, path).includes(library.module),
  );
  if (usingSwift.length === 0) return undefined;
  const remedy =
    library.plugin === "flutter"
      ? "If that code only registers the plugin, delete it and name the Swift class as pluginClass in pubspec.yaml"
      : "Split the languages by hand, or change the code so that only Swift uses Objective-C";
  return `${mixed} the Swift code is used by ${someFiles(library, usingSwift)}. ${remedy}.`;
}

/** The first of the drafts has the part's name, and depends on the others. */
function byLanguage(library: Library, whole: Draft, { files, needs }: PartRequest): Draft[] {
  const swift = files.sources.filter((path) => languageOf(path) === "swift");
  const hasClang =
    files.sources.length > swift.length ||
    files.publicHeaders.some((path) => declaresSomething(library, path));
  const settingsFor = (...tools: Setting["tool"][]) =>
    whole.settings.filter(({ tool }) => tools.includes(tool));
  if (swift.length === 0)
    return hasClang ? clangDrafts(library, { ...whole, settings: settingsFor("c", "linker") }, files) : [];

  const imported = new Set(swift.flatMap((path) => importsOf(library, path)));
  const unimported = whole.kind === "target" ? needs.filter((module) => !imported.has(module)) : [];
  if (!hasClang) return [{ ...whole, sources: swift, generated: exporting(unimported) }];

  const name = `${whole.name}ObjC`;
  const clang: Draft = { ...whole, name, resources: [], settings: settingsFor("c") };
  if (whole.kind === "testTarget") {
    library.notes.todo(
      [whole.part.spec, "source_files"],
      `A target cannot mix languages, so the tests are split into ${whole.name} and ${name}. Move helpers that both use into a target of their own.`,
    );
    return [{ ...whole, sources: swift }, ...clangDrafts(library, clang, files)];
  }

  library.notes.info(
    [whole.part.spec, "source_files"],
    `A target cannot mix languages, so the Objective-C and C code is the target ${name}, which ${whole.name} imports and exports.`,
  );
  const top: Draft = {
    ...whole,
    sources: swift,
    generated: exporting([name, ...unimported]),
    dependencies: [{ name }, ...whole.dependencies],
    settings: whole.settings.filter(({ kind }) => kind !== "headerSearchPath"),
  };
  // The resources go with the code that looks for them.
  const looksUp = (path: string) => /\b(NS)?Bundle\b/.test(codeOf(library, path));
  const isClangsBundle = !swift.some(looksUp) && files.sources.some(looksUp);
  return isClangsBundle
    ? [{ ...top, resources: [] }, ...clangDrafts(library, { ...clang, resources: whole.resources }, files)]
    : [top, ...clangDrafts(library, clang, files)];
}

function clangDrafts(library: Library, base: Draft, files: PodFiles): Draft[] {
  const { headers, publicHeaders, withoutArc } = files;
  const sources = files.sources.filter((path) => languageOf(path) === "clang");
  const generated = sources.length === 0 ? { name: "Placeholder.c", text: PLACEHOLDER } : undefined;
  const draft: Draft = { ...base, language: "clang", sources, headers, publicHeaders, generated };
  if (withoutArc.length === 0) return [draft];

  if (base.kind === "target")
    library.notes.info(
      [base.part.spec, "requires_arc"],
      `Code without ARC, such as ${basename(withoutArc[0] ?? "")}, needs an unsafe flag. Clients can require such a package by version only with tools 6.2, so it needs Xcode 26.`,
    );
  const settings = [...base.settings, NO_ARC];
  const automatic = sources.filter((path) => !withoutArc.includes(path));
  if (!automatic.some((path) => /\.mm?$/.test(path))) return [{ ...draft, settings }];
  const name = `${base.name}NoARC`;
  return [
    { ...draft, sources: automatic, dependencies: [{ name }, ...base.dependencies] },
    { ...draft, name, sources: withoutArc, headers: [], publicHeaders: [], resources: [], settings },
  ];
}

/** What a target links reaches the targets that depend on it. */
function isLinkedBy(settings: readonly Setting[], { tool, kind, value, platforms }: Setting): boolean {
  const covers = (each: Setting) => !each.platforms || each.platforms.join() === platforms?.join();
  return (
    tool === "linker" && settings.some((each) => each.kind === kind && each.value === value && covers(each))
  );
}

/** An exported import reaches every file of the module and its clients, as if all were still one module. */
function exporting(modules: readonly string[]): Draft["generated"] {
  const imports = modules.map((module) => `@_exported import ${asIdentifier(module)}\n`).join("");
  return imports
    ? { name: "Exports.swift", text: `// As a pod, all of this was one module.\n${imports}` }
    : undefined;
}
