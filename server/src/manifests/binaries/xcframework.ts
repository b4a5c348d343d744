import { extname, join } from "pathe";
import type { ConfinedProject } from "../../base/trust/confined.js";
import { asDictionary, asText, type Plist, PlistError } from "../xcode/plist.js";
import { parseXmlPlist } from "../xcode/xml-plist.js";
import { type BinaryLinkage, linkageOfBinary } from "./linkage.js";

/** A slice is the framework or library that an xcframework has for one platform. */
export interface Slice {
  /** This is the name of its folder, such as `ios-arm64`. */
  readonly identifier: string;
  readonly path: string;
  /** This is undefined for a file of a type that CocoaPods refuses. */
  readonly packaging: "framework" | "library" | undefined;
  readonly linkage: BinaryLinkage | undefined;
}

const PACKAGINGS = new Map<string, Slice["packaging"]>([
  [".framework", "framework"],
  [".a", "library"],
  [".dylib", "library"],
]);

/**
 * Returns the slices in CocoaPods' order, in which the first speaks for the whole xcframework. The answer is
 * undefined unless its Info.plist is XML that podls understands.
 */
export function slicesOf(project: ConfinedProject, xcframework: string): Slice[] | undefined {
  const plist = xmlPlistAt(project, join(xcframework, "Info.plist"));
  const libraries = asDictionary(plist)?.get("AvailableLibraries")?.value;
  if (!Array.isArray(libraries)) return undefined;
  const slices: Slice[] = [];
  for (const library of libraries as readonly Plist[]) {
    const [identifier, name] = ["LibraryIdentifier", "LibraryPath"].map(
      (key) => asText(asDictionary(library)?.get(key)?.value)?.text,
    );
    if (identifier === undefined || name === undefined) return undefined;
    const path = join(xcframework, identifier, name).replace(/\/$/, "");
    const packaging = PACKAGINGS.get(extname(path));
    slices.push({ identifier, path, packaging, linkage: linkageOfBinary(project, path) });
  }
  return slices.sort((a, b) => (a.identifier < b.identifier ? -1 : 1));
}

function xmlPlistAt(project: ConfinedProject, path: string): Plist | undefined {
  const { text } = project.read(path);
  try {
    return text === undefined ? undefined : parseXmlPlist(text);
  } catch (error) {
    if (error instanceof PlistError) return undefined;
    throw error;
  }
}
