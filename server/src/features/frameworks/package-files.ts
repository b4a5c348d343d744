// People add a library in package.json or pubspec.yaml, so what it causes in the Podfile is shown there too.

import { findNodeAtLocation, parseTree } from "jsonc-parser";
import { basename, dirname, join, relative } from "pathe";
import { yamlLibrary } from "../../base/libraries.js";
import { ancestors } from "../../base/paths.js";
import { cached, isFile, type Project } from "../../base/query/project.js";
import { locate, type Span } from "../../base/text/span.js";
import type { Package } from "../../frameworks/packages.js";
import type { Diagnostic } from "../../rules/check.js";

/** A finding of a Podfile, on the line of the library that causes it. */
export interface LibraryDiagnostic extends Diagnostic {
  /** The edits of its fixes are for this file. */
  readonly podfile: string;
}

const MANAGERS = new Map<string, Package["manager"]>([
  ["package.json", "npm"],
  ["pubspec.yaml", "pub"],
]);
export const PACKAGE_FILE_NAMES = [...MANAGERS.keys()];

const SECTIONS = ["dependencies", "devDependencies", "optionalDependencies", "dev_dependencies"];

/** The frameworks' templates put the Podfiles here, below the package file. */
const USUAL_PODFILES = ["ios/Podfile", "ios/App/Podfile", "macos/Podfile", "visionos/Podfile", "Podfile"];

export function isPackageFile(path: string): boolean {
  return MANAGERS.has(basename(path)) && !path.includes("/node_modules/");
}

/** Returns the nearest package.json and the nearest pubspec.yaml above a Podfile. */
export const packageFilesOf = cached((project, podfile): string[] => {
  const folders = [...ancestors(dirname(podfile))];
  return PACKAGE_FILE_NAMES.flatMap(
    (name) => folders.map((folder) => join(folder, name)).find((path) => isFile(project, path)) ?? [],
  );
});

export function usualPodfilesOf(project: Project, packageFile: string): string[] {
  return USUAL_PODFILES.map((path) => join(dirname(packageFile), path)).filter((path) =>
    isFile(project, path),
  );
}

/** Moves those of a Podfile's findings that libraries cause to their lines in a package file. */
export function libraryDiagnostics(
  project: Project,
  path: string,
  found: readonly Diagnostic[],
): LibraryDiagnostic[] {
  const manager = MANAGERS.get(basename(path));
  return found.flatMap((diagnostic) => {
    const names =
      diagnostic.packages?.filter((each) => each.manager === manager).map(({ name }) => name) ?? [];
    const podfile = diagnostic.at.path;
    return [...new Set(names.map((name) => spanOf(project, path, name)))].map((span) => ({
      ...diagnostic,
      podfile,
      at: locate(path, span),
      message: `${relative(dirname(path), podfile)}: ${diagnostic.message}`,
      related: [
        { at: diagnostic.at, message: "The same finding in the Podfile." },
        ...(diagnostic.related ?? []),
      ],
    }));
  });
}

const FILE_START = { start: 0, end: 0 };

/** A library that was removed, or that another one brings, has no line, so the section's title stands for it. */
function spanOf(project: Project, path: string, name: string): Span {
  const keys = keysAt(project, path);
  const listed = SECTIONS.map((section) => keys.get(`${section} ${name}`)).find(Boolean);
  return listed ?? keys.get("dependencies") ?? FILE_START;
}

/** Finds the sections of dependencies by their names, and each library by its section and name. */
const keysAt = cached((project, path): ReadonlyMap<string, Span> => {
  const text = project.read(path).text ?? "";
  const keysUnder = path.endsWith(".json") ? jsonKeys(text) : yamlKeys(text);
  const libraries = SECTIONS.flatMap((section) =>
    keysUnder([section]).map(([name, span]) => [`${section} ${name}`, span] as const),
  );
  return new Map([...keysUnder([]), ...libraries]);
});

type KeyReader = (path: string[]) => (readonly [name: string, span: Span])[];

function jsonKeys(text: string): KeyReader {
  const root = parseTree(text);
  return (path) => {
    const object = root && findNodeAtLocation(root, path);
    const keys =
      object?.type === "object" ? object.children?.flatMap(({ children }) => children?.[0] ?? []) : [];
    return (keys ?? []).map(({ value, offset, length }) => [
      String(value),
      { start: offset, end: offset + length },
    ]);
  };
}

function yamlKeys(text: string): KeyReader {
  const { parseDocument, isMap, isScalar } = yamlLibrary();
  const document = parseDocument(text);
  return (path) => {
    const map = document.getIn(path, true);
    return (isMap(map) ? map.items : []).flatMap(({ key }) =>
      isScalar(key) && key.range
        ? [[String(key.value), { start: key.range[0], end: key.range[1] }] as const]
        : [],
    );
  };
}
