// Gives a target its folder without moving a file: the one that holds its files, or a new one of links to them.

import { dirname, join, relative } from "pathe";
import { memoize } from "../../base/memo.js";
import { isWithin } from "../../base/paths.js";
import type { Draft } from "./drafts.js";
import { exclusionsIn } from "./exclusions.js";
import { commonFolder, stepsDown } from "./folders.js";
import type { Library } from "./library.js";
import type { Addition } from "./planned-disk.js";
import { patternsMatching } from "./podspec-overlap.js";
import { fittingFolder, publicFolderAt, type PublicHeaders, publicHeadersOf } from "./public-headers.js";

export interface Placement {
  readonly draft: Draft;
  readonly folder: string;
  /** What the target compiles, by the paths under which it finds them. */
  readonly sources: readonly string[];
  readonly publicFolder?: string;
  readonly headers?: PublicHeaders;
  /** The path under which the target finds one of the pod's files or folders. */
  seenAs(path: string): string;
}

/** Beyond this, a folder of links reads better than the list. */
const MAX_EXCLUSIONS = 25;
/** Where there must be links anyway, a folder with more than this is not linked as a whole. */
const FEW_EXCLUSIONS = 6;

/** `compiled` holds the paths that other targets have taken. */
export function place(library: Library, draft: Draft, compiled: ReadonlySet<string>): Placement {
  const headers =
    draft.language === "clang" && draft.kind === "target" ? publicHeadersOf(library, draft) : undefined;
  const isFree = !draft.sources.some((path) => compiled.has(path));
  const { additions, ...placement } =
    (isFree ? inPlace(library, draft, headers) : undefined) ?? linked(library, draft, headers);
  for (const addition of additions) library.disk.add(addition);
  const generated = additions.filter((each) => "text" in each && each.text === draft.generated?.text);
  const sources = [...draft.sources.map(placement.seenAs), ...generated.map(({ path }) => path)];
  return { ...placement, draft, headers, sources };
}

type Plan = Pick<Placement, "folder" | "publicFolder" | "seenAs"> & {
  readonly additions: readonly Addition[];
};

function inPlace(library: Library, draft: Draft, headers: PublicHeaders | undefined): Plan | undefined {
  const { packageRoot, project } = library;
  if (draft.sources.length + draft.headers.length === 0) return undefined;
  const fitting = headers && fittingFolder(library, draft, headers);
  const folder = commonFolder([...filesOf(draft), ...(fitting ? [join(fitting, "*")] : [])]);
  if (!isWithin(packageRoot, folder)) return undefined;
  const excluded = exclusionsIn(library, folder, filesOf(draft));
  if (excluded.length > MAX_EXCLUSIONS) return undefined;

  const home = folder === packageRoot ? homeOf(library, draft) : folder;
  const plan = {
    folder,
    seenAs: (path: string) => path,
    ...addedFiles(draft, home, fitting ? undefined : headers),
  };
  if (fitting) plan.publicFolder = fitting;
  if (plan.additions.length === 0) return plan;
  if (folder === packageRoot) return excluded.length > FEW_EXCLUSIONS ? undefined : plan;
  // Among the pod's own files, an addition must not be taken for one of them.
  const isCrowded = !fitting && plan.publicFolder !== undefined && project.status(plan.publicFolder);
  return isCrowded || draft.generated || patternsMatching(library, plan.additions).length > 0
    ? undefined
    : plan;
}

function linked(library: Library, draft: Draft, headers: PublicHeaders | undefined): Plan {
  const folder = homeOf(library, draft);
  const files = filesOf(draft);
  const common = files.length > 0 ? commonFolder(files) : folder;
  const excluded = exclusionsIn(library, common, files);
  const allowed = draft.sources.length > 0 ? FEW_EXCLUSIONS : 0;
  const canLink = memoize(
    (path) => !isWithin(path, folder) && excluded.filter((each) => isWithin(path, each)).length <= allowed,
  );
  const base = canLink(common) ? dirname(common) : common;

  const seenAs = (path: string) => (isWithin(base, path) ? join(folder, relative(base, path)) : path);
  const units = new Set(files.map((path) => stepsDown(base, path).find(canLink) ?? path));
  const links = [...units].map((linkTo) => ({ path: seenAs(linkTo), linkTo }));
  // A linked folder must not be written into.
  const isTaken = links.some(({ path }) => isWithin(join(folder, "include"), path));
  const { additions, publicFolder } = addedFiles(
    draft,
    folder,
    headers,
    isTaken ? "public-headers" : "include",
  );
  return { folder, publicFolder, seenAs, additions: [...links, ...additions] };
}

function addedFiles(
  draft: Draft,
  home: string,
  headers: PublicHeaders | undefined,
  publicName = "include",
): { additions: Addition[]; publicFolder: string | undefined } {
  const publicFolder = join(home, publicName);
  const additions = [
    ...(draft.generated ? [{ path: join(home, draft.generated.name), text: draft.generated.text }] : []),
    ...(headers ? publicFolderAt(publicFolder, draft, headers) : []),
  ];
  return { additions, publicFolder: headers && publicFolder };
}

/** The folder for what podls adds to a target. */
function homeOf({ packageRoot, plugin, project }: Library, { name, kind }: Draft): string {
  const usual = join(packageRoot, kind === "testTarget" ? "Tests" : "Sources", name);
  return plugin === "flutter" && !project.status(usual) ? usual : join(packageRoot, "SwiftPM", name);
}

function filesOf({ sources, headers, resources }: Draft): string[] {
  return [...sources, ...headers, ...resources.map(({ path }) => path)];
}
