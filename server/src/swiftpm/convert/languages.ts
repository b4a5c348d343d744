// A target holds either Swift or the C family, and has one setting for reference counting.

import { basename } from "pathe";
import { asIdentifier } from "../../manifests/podspec/attributes.js";
import type { Draft, PartRequest } from "./drafts.js";
import { languageOf } from "./file-rules.js";
import { type Library, someFiles } from "./library.js";
import type { Setting } from "./package.js";
import type { PodFiles } from "./pod-files.js";
import { declaresSomething } from "./source-notes.js";
import { codeOf, importsOf, swiftHeadersOf } from "./source-text.js";

export const PLACEHOLDER = "// SwiftPM needs a source file in every target.\n";
const NO_ARC: Setting = { tool: "c", kind: "unsafeFlags", value: "-fno-objc-arc" };

/** The first of the drafts has the part's name, and depends on the others. */
export function byLanguage(library: Library, whole: Draft, { files, needs }: PartRequest): Draft[] {
  const swift = files.sources.filter((path) => languageOf(path) === "swift");
  const isHeadersOnly =
    files.sources.length + files.frameworks.length === 0 && files.publicHeaders.length > 0;
  const hasClang =
    files.sources.length > swift.length ||
    isHeadersOnly ||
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

/** An exported import reaches every file of the module and its clients, as if all were still one module. */
function exporting(modules: readonly string[]): Draft["generated"] {
  const imports = modules.map((module) => `@_exported import ${asIdentifier(module)}\n`).join("");
  return imports
    ? { name: "Exports.swift", text: `// As a pod, all of this was one module.\n${imports}` }
    : undefined;
}
