// SwiftPM exports one folder of headers, where CocoaPods gathers them from anywhere.

import { basename, dirname, join, normalize, relative } from "pathe";
import { isWithin } from "../../base/paths.js";
import { isHeader } from "../../manifests/patterns/match.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asText } from "../../manifests/specification/json.js";
import type { Draft } from "./drafts.js";
import { commonFolder } from "./folders.js";
import { type Library, someFiles } from "./library.js";
import type { Addition } from "./planned-disk.js";
import { includeFollower, includesOf } from "./source-text.js";

export interface PublicHeaders {
  /** The name in `#import <Prefix/Header.h>`. */
  readonly prefix: string;
  /** Each header by its path below the public folder. */
  readonly files: ReadonlyMap<string, string>;
  /** SwiftPM would take a header for the umbrella that does not import all the others. */
  readonly hasPartialUmbrella: boolean;
}

export function publicHeadersOf(library: Library, draft: Draft): PublicHeaders {
  const prefix = prefixOf(library, draft);
  const mappings = attributeTexts(draft, "header_mappings_dir").map((path) =>
    join(library.podspec.directory, path),
  );
  const files = new Map<string, string>();
  const clashing: string[] = [];
  for (const header of draft.publicHeaders) {
    const mapping = mappings.find((folder) => isWithin(folder, header));
    const name = join(prefix, mapping ? relative(mapping, header) : basename(header));
    const earlier = files.get(name);
    if (!earlier) files.set(name, header);
    else if (!isSameFile(library, earlier, header)) clashing.push(header);
  }
  if (clashing.length > 0) {
    library.notes.todo(
      [draft.part.spec, "public_header_files"],
      `Another public header has the name of ${someFiles(library, clashing)}. Rename one, or set header_mappings_dir.`,
    );
  }
  const umbrellaName = `${draft.name}/${draft.name}.h`.toLowerCase();
  const umbrella = [...files].find(([name]) => name.toLowerCase() === umbrellaName)?.[1];
  const reached = new Set(umbrella && includeFollower(library, [...files.values()])(umbrella));
  const hasPartialUmbrella =
    umbrella !== undefined && [...files.values()].some((header) => !reached.has(header));
  return { prefix, files, hasPartialUmbrella };
}

/** A folder on disk that already has the public headers where clients look for them, and no others. */
export function fittingFolder(library: Library, draft: Draft, headers: PublicHeaders): string | undefined {
  const { project, packageRoot } = library;
  const [name, header] = [...headers.files][0] ?? [];
  if (!name || !header) return undefined;
  const candidates = [
    ...(header.endsWith(`/${name}`) ? [header.slice(0, -name.length - 1)] : []),
    join(commonFolder([...draft.sources, ...draft.headers]), "include"),
  ];
  return candidates.find((folder) => {
    const moduleMap = project.read(join(folder, "module.modulemap")).text;
    if (moduleMap === undefined ? headers.hasPartialUmbrella : /\bframework module\b/.test(moduleMap))
      return false;
    const beside = project
      .list(folder)
      .filter((entry) => !entry.name.startsWith(".") && entry.name !== headers.prefix);
    return (
      isWithin(packageRoot, folder) &&
      beside.every((entry) => entry.kind === "file" && !isHeader(entry.name)) &&
      [...headers.files].every(([path, file]) => isSameFile(library, join(folder, path), file)) &&
      countHeaders(library, folder) === headers.files.size
    );
  });
}

/** What makes `folder` the public folder, with links in place of the headers. */
export function publicFolderAt(folder: string, { name }: Draft, headers: PublicHeaders): Addition[] {
  if (headers.files.size === 0)
    return [
      {
        path: join(folder, `${name}.h`),
        text: "// SwiftPM needs a public header in every target of C code.\n",
      },
    ];
  const links = [...headers.files].map(([path, linkTo]) => ({ path: join(folder, path), linkTo }));
  const moduleMap = `module ${name} {\n    umbrella "${headers.prefix}"\n    export *\n}\n`;
  return headers.hasPartialUmbrella
    ? [...links, { path: join(folder, "module.modulemap"), text: moduleMap }]
    : links;
}

/** A pod's headers go by its module's name as a framework, and by `header_dir` or its own name as a library. */
function prefixOf(library: Library, draft: Draft): string {
  const written = attributeTexts(draft, "header_dir").map((path) => normalize(path).replace(/\/$/, ""));
  const candidates = [...written, library.module, library.root.name].filter((name) =>
    /^\w[\w+-]*([./]\w[\w+-]*)*$/.test(name),
  );
  const own = new Set(draft.publicHeaders.map((path) => basename(path)));
  const used = new Set(
    [...draft.headers, ...draft.sources]
      .flatMap((path) => includesOf(library, path))
      .filter(({ name }) => own.has(basename(name)))
      .map(({ name }) => dirname(name)),
  );
  return candidates.find((name) => used.has(name)) ?? candidates[0] ?? draft.name;
}

function attributeTexts({ part }: Draft, attribute: string): string[] {
  return part.uses.flatMap(({ spec, platform }) => asText(effectiveValue(spec, attribute, platform)) ?? []);
}

function isSameFile({ project }: Library, a: string, b: string): boolean {
  return project.realPath(a) === project.realPath(b);
}

/** A linked folder may hold any number. */
function countHeaders(library: Library, folder: string): number {
  return library.project.list(folder).reduce((count, { name, kind, isLink }) => {
    if (kind !== "directory") return count + Number(isHeader(name));
    return count + (isLink ? Infinity : countHeaders(library, join(folder, name)));
  }, 0);
}
