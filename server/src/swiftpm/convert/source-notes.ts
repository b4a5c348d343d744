// Code that leans on how CocoaPods builds it, and that only its author can change.

import { basename, relative } from "pathe";
import { someOf } from "../../base/text/words.js";
import { isHeader } from "../../manifests/patterns/match.js";
import { type Library, someFiles } from "./library.js";
import type { Part } from "./part.js";
import type { PodFiles } from "./pod-files.js";
import { codeOf, importsOf, includeFollower, includesOf, swiftHeadersOf } from "./source-text.js";

const BUNDLE_LOOKUP =
  /\bBundle(\.init)?\(\s*(for|identifier):|\bbundle(ForClass|WithIdentifier):|\.bundle"|"bundle"/;
const MAIN_BUNDLE_LOOKUP =
  /(\bBundle\.main|\bmainBundle\]?)[ .](url|path|URL|loadNib)|\bimageNamed:@|Image\(named: "[^"]*"\)/;
const KNOWS_PACKAGES = /\.module\b|SWIFTPM_MODULE_BUNDLE|SWIFT_PACKAGE/;

const USES_UIKIT =
  /\bUI(View|ViewController|Color|Image|Application|Device|Font|Screen|Label|Button|Window)\b/;
const USES_FOUNDATION = /\bNS(Object|String|Array|Dictionary|Data|Error|Date|URL|Number)\b/;
const SWIFT_USES_FOUNDATION =
  /\b(DispatchQueue|URL(Session|Request)|DateFormatter|JSONDecoder|FileManager|NSObject)\b/;
/** What is known not to bring UIKit along. Any other import may. */
const WITHOUT_UIKIT =
  /^(Foundation|CoreFoundation|CoreGraphics|QuartzCore|Security|objc|sys|[a-z]\w*\.h)(\/|$)/;

export function noteSourceChanges(
  library: Library,
  part: Part,
  files: PodFiles,
  allHeaders: readonly string[],
): void {
  noteBundleLookups(library, files);
  noteSwiftHeaders(library, part, files);
  noteMissingImports(library, part, files, allHeaders);
}

/** A header that holds more than the boilerplate of a framework's umbrella header. */
export function declaresSomething(library: Library, header: string): boolean {
  const boilerplate =
    /^\s*(#\s*(if|el|endif|pragma)|#\s*import\s*<(Foundation|UIKit|Cocoa|AppKit)\/|@import (Foundation|UIKit|Cocoa|AppKit)|.*Version(Number|String)\b|$)/;
  return codeOf(library, header)
    .split("\n")
    .some((line) => !boilerplate.test(line));
}

function noteBundleLookups(library: Library, { sources, bundles }: PodFiles): void {
  const loaded = bundles.filter(({ paths }) => paths.some((path) => !path.endsWith(".xcprivacy")));
  const [first] = loaded;
  if (!first) return;
  const mayBeInApp = loaded.some(({ name }) => name === undefined);
  const places = sources.flatMap((path) => {
    const code = codeOf(library, path);
    const line = code
      .split("\n")
      .findIndex((each) => BUNDLE_LOOKUP.test(each) || (mayBeInApp && MAIN_BUNDLE_LOOKUP.test(each)));
    return line < 0 || KNOWS_PACKAGES.test(code)
      ? []
      : `${relative(library.podspec.directory, path)}:${line + 1}`;
  });
  if (places.length === 0) return;
  const remedy = places.some((place) => place.includes(".swift:"))
    ? "Bundle.module"
    : "SWIFTPM_MODULE_BUNDLE";
  library.notes.todo(
    [first.spec, first.name === undefined ? "resources" : "resource_bundles"],
    `The code at ${someOf(places)} looks for resources where CocoaPods puts them, so it would compile but find nothing. Under #if SWIFT_PACKAGE, use ${remedy}.`,
  );
}

function noteSwiftHeaders(library: Library, part: Part, { sources, headers }: PodFiles): void {
  const users = [...sources, ...headers].filter((path) =>
    swiftHeadersOf(library, path).some((module) => !importsOf(library, path).includes(module)),
  );
  if (users.length === 0) return;
  library.notes.todo(
    [part.spec, "source_files"],
    `A package's Swift code has no -Swift.h to include. In ${someFiles(library, users)}, use @import under #if SWIFT_PACKAGE.`,
  );
}

/** CocoaPods imports UIKit for every file, through the prefix header and the umbrella header. */
function noteMissingImports(
  library: Library,
  part: Part,
  files: PodFiles,
  allHeaders: readonly string[],
): void {
  const withIncludes = includeFollower(library, allHeaders);
  const ownNames = new Set(allHeaders.map((path) => basename(path)));
  const outsideImports = (path: string) => [
    ...importsOf(library, path),
    ...includesOf(library, path).flatMap(({ name }) => (ownNames.has(basename(name)) ? [] : name)),
  ];
  const lacking = [...files.publicHeaders, ...files.sources].filter((path) => {
    if (!/\.(swift|mm?)$/.test(path) && !isHeader(path)) return false;
    const code = codeOf(library, path).replace(/"[^"\n]*"|@class[^;\n]*|#\s*define(\\\r?\n|.)*/g, "");
    const imported = withIncludes(path).flatMap(outsideImports);
    if (USES_UIKIT.test(code)) return imported.every((name) => WITHOUT_UIKIT.test(name));
    return (
      imported.length === 0 && (path.endsWith(".swift") ? SWIFT_USES_FOUNDATION : USES_FOUNDATION).test(code)
    );
  });
  if (lacking.length === 0) return;
  library.notes.todo(
    [part.spec, "source_files"],
    `CocoaPods imports UIKit and Foundation for every file, and SwiftPM does not. Add the import to ${someFiles(library, lacking)}.`,
  );
}
