import { basename, join } from "pathe";
import { isWithin } from "../../base/paths.js";
import { displayUrl } from "../../catalog/index.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asText, asTexts, entryOf } from "../../manifests/specification/json.js";
import { pathFrom } from "./folders.js";
import { type Library, someFiles } from "./library.js";
import type { BinaryTarget } from "./package.js";
import { collect, type Found, type Part } from "./part.js";
import type { PodFiles } from "./pod-files.js";

const REPACKAGE =
  "SwiftPM takes only XCFrameworks: make one with xcodebuild -create-xcframework, then convert again.";

export function binariesOf(library: Library, part: Part, { frameworks }: PodFiles): Found<BinaryTarget>[] {
  const { notes } = library;
  const written = (attribute: string) =>
    collect(part, ({ spec, platform }) => asTexts(effectiveValue(spec, attribute, platform)));
  for (const { item, spec } of written("vendored_libraries"))
    notes.todo([spec, "vendored_libraries"], `The package leaves out ${item}. ${REPACKAGE}`);
  if (frameworks.length === 0) return downloaded(library, written("vendored_frameworks"));

  return frameworks.flatMap((found): Found<BinaryTarget>[] => {
    if (found.item.endsWith(".xcframework")) return [{ ...found, item: localBinary(library, found.item) }];
    const message = `The package leaves out ${someFiles(library, [found.item])}. ${REPACKAGE}`;
    if (!found.item.includes(".xcframework/")) notes.todo([found.spec, "vendored_frameworks"], message);
    return [];
  });
}

function localBinary({ packageRoot, disk }: Library, framework: string): BinaryTarget {
  const isInside = isWithin(packageRoot, framework);
  const path = isInside ? framework : join(packageRoot, "Frameworks", basename(framework));
  if (!isInside) disk.add({ path, linkTo: framework });
  return { kind: "binaryTarget", name: basename(path, ".xcframework"), path: pathFrom(packageRoot, path) };
}

/** The frameworks that are not on disk, and so may be in the archive that `source` names. */
function downloaded({ root, notes }: Library, patterns: readonly Found<string>[]): Found<BinaryTarget>[] {
  const [url, checksum] = ["http", "sha256"].map((key) => asText(entryOf(root.json.source, key)));
  const isZip = url !== undefined && /^https:\/\/[^?#]+\.zip([?#]|$)/.test(url);
  return patterns.flatMap((found): Found<BinaryTarget>[] => {
    const name = /^(?:[^/*]+\/)?([^/*{]+)\.xcframework$/.exec(found.item)?.[1];
    if (!isZip || !name || patterns.length > 1) {
      const remedy = url
        ? "A binary target needs an https .zip of its own for each XCFramework: publish those, or unpack the archive beside the podspec"
        : "Build or fetch it";
      notes.todo(
        [found.spec, "vendored_frameworks"],
        `${found.item} is not on disk. ${remedy}, then convert again.`,
      );
      return [];
    }
    if (checksum && /^[\da-f]{64}$/i.test(checksum))
      return [{ ...found, item: { kind: "binaryTarget", name, url, checksum: checksum.toLowerCase() } }];
    notes.todo(
      [root, "source"],
      `A binary target needs the checksum of ${displayUrl(url)}. Download it, add what shasum -a 256 prints to source as :sha256, then convert again.`,
    );
    return [];
  });
}
