// Compiler flags, xcconfig values and linked libraries, as a target's settings.

import { join } from "pathe";
import { isObject } from "../../base/objects.js";
import { listOf } from "../../base/text/words.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asTexts } from "../../manifests/specification/json.js";
import { groupedBy } from "../../base/groups.js";
import { cFlags, linkerFlags, swiftFlags, type Translation, wordsOf } from "./flags.js";
import type { Library } from "./library.js";
import type { Setting } from "./package.js";
import { collect, type Found, type Part, type SpecUse } from "./part.js";

export interface BuildSettings {
  /** Header search paths are absolute. */
  readonly settings: readonly Setting[];
  /** As the compiler names them: `gnu11`, `c++17`. */
  readonly standards: readonly string[];
}

/** `origin` names the attribute, and then the key within it. */
type Traced = Translation & { readonly origin: readonly [attribute: string, key?: string] };

/** Keys that SwiftPM or Xcode decides for a package. */
const DECIDED =
  /^(PRODUCT_BUNDLE_IDENTIFIER|ENABLE_BITCODE|CLANG_ENABLE_(MODULES|OBJC_ARC)|CLANG_CXX_LIBRARY|SWIFT_VERSION|(VALID|EXCLUDED)_ARCHS|ONLY_ACTIVE_ARCH|APPLICATION_EXTENSION_API_ONLY|COMBINE_HIDPI_IMAGES|\w*MACCATALYST\w*|(CLANG|GCC)_WARN_\w+|SWIFT_(COMPILATION_MODE|OPTIMIZATION_LEVEL|INSTALL_OBJC_HEADER)|ENABLE_TESTING_SEARCH_PATHS)$/;

export function buildSettingsOf(library: Library, part: Part): BuildSettings {
  const found = collect(part, (use) => translationsOf(library, use));
  noteLosses(library, found);
  const settings = found.flatMap(({ item, platforms }) =>
    "setting" in item ? { ...item.setting, platforms } : [],
  );
  return {
    settings: [...new Map(settings.map((each) => [JSON.stringify(each), each])).values()],
    standards: found.flatMap(({ item }) => ("standard" in item ? item.standard : [])),
  };
}

function translationsOf(library: Library, { spec, platform }: SpecUse): Traced[] {
  const valueOf = (attribute: string) => effectiveValue(spec, attribute, platform);
  const from = (origin: Traced["origin"], translations: Translation[]) =>
    translations.map((each) => ({ ...each, origin }));
  const linked = (attribute: string, flag: string) =>
    from([attribute], linkerFlags(asTexts(valueOf(attribute)).flatMap((name) => [flag, name])));
  const xcconfig = ["pod_target_xcconfig", "xcconfig"].flatMap((attribute) => {
    const hash = valueOf(attribute);
    return Object.entries(isObject(hash) ? hash : {}).flatMap(([key, value]) =>
      from([attribute, key], xcconfigEntry(library, key, wordsOf(asTexts(value).join(" ")))),
    );
  });
  return [
    ...from(["compiler_flags"], cFlags(wordsOf(asTexts(valueOf("compiler_flags")).join(" ")))),
    ...xcconfig,
    ...linked("frameworks", "-framework"),
    ...linked("libraries", "-l"),
  ];
}

function xcconfigEntry(library: Library, writtenKey: string, words: readonly string[]): Translation[] {
  const [, key = "", condition = ""] = /^([^[]*)(.*)$/s.exec(writtenKey) ?? [];
  if (key === "DEFINES_MODULE" || words.length === 0) return [];
  if (DECIDED.test(key)) return [{ needless: key }];
  const configuration = (["debug", "release"] as const).find(
    (name) => condition.toLowerCase() === `[config=${name}]`,
  );
  const translations = condition && !configuration ? undefined : xcconfigValue(library, key, words);
  if (!translations) return [{ lost: words.join(" ") }];
  return translations.map((each) =>
    "setting" in each ? { setting: { ...each.setting, configuration } } : each,
  );
}

function xcconfigValue(library: Library, key: string, words: readonly string[]): Translation[] | undefined {
  const prefixed = (flag: string) => words.map((word) => flag + word);
  switch (key) {
    case "GCC_PREPROCESSOR_DEFINITIONS":
      return cFlags(prefixed("-D"));
    case "OTHER_CFLAGS":
    case "OTHER_CPLUSPLUSFLAGS":
      return cFlags(words);
    case "GCC_C_LANGUAGE_STANDARD":
    case "CLANG_CXX_LANGUAGE_STANDARD":
      return cFlags(prefixed("-std="));
    case "SWIFT_ACTIVE_COMPILATION_CONDITIONS":
      return swiftFlags(prefixed("-D"));
    case "OTHER_SWIFT_FLAGS":
      return swiftFlags(words);
    case "SWIFT_OBJC_INTEROP_MODE":
      return words[0] === "objcxx" ? swiftFlags(["-cxx-interoperability-mode=default"]) : [];
    case "OTHER_LDFLAGS":
      return linkerFlags(words);
    case "HEADER_SEARCH_PATHS":
    case "USER_HEADER_SEARCH_PATHS":
      return words.map((word) => searchPath(library, word));
    default:
      return undefined;
  }
}

/** A recursive path needs no more than its top, since every folder with headers is searched anyway. */
function searchPath({ root, podspec, project }: Library, written: string): Translation {
  const plain = written.replace(/\$\{(\w+)\}/g, "$($1)").replace(/\/\*\*$/, "");
  const start = ["$(PODS_TARGET_SRCROOT)", `$(PODS_ROOT)/${root.name}`].find((each) =>
    `${plain}/`.startsWith(`${each}/`),
  );
  const folder = start && join(podspec.directory, `.${plain.slice(start.length)}`).replace(/\/$/, "");
  if (!folder || !project.status(folder)) return { lost: written };
  return { setting: { tool: "c", kind: "headerSearchPath", value: folder } };
}

function noteLosses({ notes }: Library, found: readonly Found<Traced>[]): void {
  const needless = found.filter(({ item }) => "needless" in item);
  for (const [attribute, group] of groupedBy(needless, ({ item }) => item.origin[0])) {
    const names = listOf([
      ...new Set(group.flatMap(({ item }) => ("needless" in item ? item.needless : []))),
    ]);
    if (group[0])
      notes.info(
        [group[0].spec, attribute],
        `The package does without ${names}, which SwiftPM and Xcode decide for it.`,
      );
  }
  const lost = found.filter(({ item }) => "lost" in item);
  for (const group of groupedBy(lost, ({ item }) => item.origin.join()).values()) {
    const [first] = group;
    if (!first) continue;
    const [attribute, key = attribute] = first.item.origin;
    const words = group.flatMap(({ item }) => ("lost" in item ? item.lost : [])).join(" ");
    notes.todo([first.spec, attribute], `The package leaves out ${key} = ${words}. ${remedyFor(key)}`);
  }
}

function remedyFor(key: string): string {
  if (key.includes("HEADER_SEARCH_PATHS"))
    return "A package searches only its own folders and its dependencies' public headers, so check the includes.";
  if (key === "SWIFT_OBJC_BRIDGING_HEADER")
    return "A package has no bridging header: make those headers public.";
  if (/flags/i.test(key))
    return "If the code needs it, add it with .unsafeFlags; clients can then require a version only with tools 6.2.";
  return "SwiftPM has no such setting, so check that the code builds without it.";
}
