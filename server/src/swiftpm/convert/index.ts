// Turns a podspec into a Package.swift, and says what it could not carry over. It writes nothing.

import { dirname, join, relative } from "pathe";
import { ancestors } from "../../base/paths.js";
import { isFile, type Project } from "../../base/query/project.js";
import { locate } from "../../base/text/span.js";
import { jsonAt } from "../../frameworks/packages.js";
import { type Podspec, podspecAt } from "../../manifests/podspec/index.js";
import { asTexts, entryOf } from "../../manifests/specification/json.js";
import { assemble, placeAll } from "./assemble.js";
import { Dependencies } from "./dependencies.js";
import { stepsDown } from "./folders.js";
import { type Library, libraryOf, someFiles } from "./library.js";
import type { Note } from "./notes.js";
import type { Addition } from "./planned-disk.js";
import { noteOverlaps } from "./podspec-overlap.js";
import { printPackage } from "./print.js";
import { noteSourceChanges } from "./source-notes.js";
import { convertParts } from "./subspecs.js";
import { faultsOf } from "./verify.js";

export type { Addition, Note };

export interface Conversion {
  readonly status: "converted" | "partial" | "blocked";
  /** Absent if the conversion is blocked. */
  readonly manifest?: { readonly path: string; readonly text: string };
  /** The other files and links that the manifest needs. */
  readonly additions: readonly Addition[];
  readonly notes: readonly Note[];
}

export const BUILD_ADVICE =
  "podls has not built the package. Open Package.swift in Xcode and build it, or run swift build if it supports macOS.";

/** With `isForWriting`, a file of the user's that is in the way blocks the conversion. */
export function convertPodspec(project: Project, path: string, { isForWriting = false } = {}): Conversion {
  const podspec = podspecAt(project, path);
  const fault = podspec && faultOf(podspec);
  if (!podspec?.spec || fault) {
    const message = `${fault?.message ?? "podls finds no spec with a name in this file."} Run podls check on it.`;
    return blocked([{ kind: "blocker", at: fault?.at ?? { path, start: 0, end: 0 }, message }]);
  }

  const library = libraryOf(project, podspec, podspec.spec);
  const { notes, disk, root } = library;
  const text = manifestText(library);
  if (text === undefined) return blocked(notes.all);

  const manifest = { path: join(library.packageRoot, "Package.swift"), text };
  const { additions } = disk;
  const obstacles = obstaclesTo(library, [manifest, ...additions]);
  if (obstacles.length > 0) {
    const message = `podls overwrites nothing, so move ${someFiles(library, obstacles)} away before you write the package.`;
    notes[isForWriting ? "blocker" : "info"]([root], message);
  }
  disk.add(manifest);
  noteOverlaps(library);
  notePublishing(library, additions);
  if (notes.has("blocker")) return blocked(notes.all);
  return { status: notes.has("todo") ? "partial" : "converted", manifest, additions, notes: notes.all };
}

function manifestText(library: Library): string | undefined {
  const { notes, root } = library;
  const dependencies = new Dependencies(library);
  const parts = convertParts(library, dependencies);
  if (notes.has("blocker")) return undefined;
  const headers = parts.flatMap(({ files }) => files.headers);
  for (const { part, files } of parts) noteSourceChanges(library, part, files, headers);

  const hasCode = parts.some(
    ({ product, files, binaries }) =>
      product && files.sources.length + files.headers.length + binaries.length > 0,
  );
  // A pod that only gathers dependencies is fine, but not one whose code had to be left out.
  if (!hasCode && (notes.has("todo") || parts.every(({ drafts }) => drafts.length === 0))) {
    notes.blocker([root], `${root.name} has no sources or XCFrameworks here that a package could hold.`);
    return undefined;
  }

  const placements = placeAll(library, parts);
  const manifest = assemble(library, parts, placements, dependencies.packages());
  const intended = new Map(placements.map(({ draft, sources }) => [draft.name, sources]));
  for (const fault of faultsOf(library, manifest, intended))
    notes.blocker(
      [root, "source_files"],
      `SwiftPM would refuse the package: ${fault}. Change that, then convert again.`,
    );
  return notes.has("blocker") ? undefined : printPackage(manifest);
}

/** What keeps CocoaPods from loading the podspec. */
function faultOf({ path, evaluation, jsonProblem }: Podspec): Pick<Note, "at" | "message"> | undefined {
  if (jsonProblem) return { at: jsonProblem.at, message: "The podspec is not valid JSON." };
  const problem = evaluation?.file.problems[0];
  if (problem) return { at: locate(path, problem), message: "The podspec has a syntax error." };
  const failure = evaluation?.failures.find(
    ({ kind, reach, assumed, afterUnreadCode }) =>
      kind !== "removed-method" && reach === "taken" && !assumed && !afterUnreadCode,
  );
  return failure && { at: failure.at, message: "CocoaPods would fail to load the podspec at this line." };
}

/** What is already there under a new file's name, and the links and files on the way to it. */
function obstaclesTo({ project, podspec }: Library, additions: readonly Addition[]): string[] {
  const obstacles = additions.flatMap(({ path }) =>
    stepsDown(podspec.directory, path).filter((step) => {
      const entry = project.list(dirname(step)).find(({ name }) => join(dirname(step), name) === step);
      return entry && (step === path || entry.isLink || entry.kind !== "directory");
    }),
  );
  return [...new Set(obstacles)];
}

/** What else it takes for the package to reach its users. */
function notePublishing(
  { project, podspec, root, plugin, notes }: Library,
  additions: readonly Addition[],
): void {
  const { directory } = podspec;
  const hasLinks = additions.some((each) => "linkTo" in each);
  const npm = jsonAt(project, join(directory, "package.json"));
  if (plugin === "flutter") {
    if (hasLinks)
      notes.info(
        [root],
        "The package links to the plugin's files. Before you publish, move them in place of the links and update the podspec's paths, as Flutter's guide asks.",
      );
  } else if (
    npm !== undefined &&
    (plugin || asTexts(entryOf(npm, "files")).some((name) => name.includes("podspec")))
  ) {
    const listed = asTexts(entryOf(npm, "files"));
    if (listed.length > 0 && !listed.includes("Package.swift"))
      notes.todo([root], "Add Package.swift to files in package.json, or npm will not publish it.");
    if (hasLinks)
      notes.todo(
        [root],
        "npm does not publish symbolic links. Move the files in place of the links before you publish.",
      );
  } else if (entryOf(root.json.source, "git") && !isFile(project, join(directory, ".git"))) {
    const repository = [...ancestors(directory)].find((folder) => project.status(join(folder, ".git")));
    if (repository && repository !== directory)
      notes.info(
        [root, "source"],
        `The package is in ${relative(repository, directory)}, so it works by path. To be required by URL, it must be at the top of a repository.`,
      );
  }
}

function blocked(notes: readonly Note[]): Conversion {
  return { status: "blocked", additions: [], notes: notes.filter(({ kind }) => kind !== "info") };
}
