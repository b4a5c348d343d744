// Finds which podspec on disk a line of a Podfile means.

import { basename, join } from "pathe";
import { resolve, spelledAsOnDisk } from "../../base/paths.js";
import { cached, isFile, type Project } from "../../base/query/project.js";
import { confinedTo } from "../../base/trust/confined.js";
import { rootName } from "../pod-name.js";
import { presumedTextOf } from "../presumed.js";
import { entryNamed, type Statement } from "../statement.js";
import type { Pod, Podfile } from "./model.js";

export interface LocalPodspec {
  /** This is the file that CocoaPods reads, or looks for first. */
  readonly path: string;
  readonly exists: boolean;
}

/** For a `:path` pod or a `:podspec` that is no URL. Undefined for others, and where name or path is unknown or private. */
export function localPodspecOf(
  project: Project,
  podfile: Podfile,
  { name, origin }: Pod,
): LocalPodspec | undefined {
  if (name === undefined || (origin.kind !== "path" && origin.kind !== "podspec")) return undefined;
  const written = presumedTextOf(origin.option.value);
  if (written === undefined || (origin.kind === "podspec" && written.includes("://"))) return undefined;
  return podspecWrittenAs(project, {
    directory: podfile.directory,
    written,
    name: rootName(name),
    kind: origin.kind,
  });
}

interface WrittenPodspec {
  readonly directory: string;
  readonly written: string;
  readonly name: string;
  readonly kind: "path" | "podspec";
}

/** It is kept across edits, since a monorepo has hundreds, and several rules ask for each. */
const podspecWrittenAs = cached((project, { directory, written, name, kind }: WrittenPodspec) => {
  const confined = confinedTo(project, directory);
  const file = podspecUnder(confined, pathFrom(confined, directory, written), name, kind);
  if (file.exists) return file;
  if (confined.isPrivate(file.path)) return undefined;
  // How private folders spell their names may show only if the pod is in them.
  const inOtherCase = podspecUnder(confined, pathFrom(project, directory, written), name, kind);
  return inOtherCase.exists ? inOtherCase : file;
});

/** `given` is absolute: a podspec, or its folder. Only `:path` falls back on the JSON form. */
export function podspecUnder(
  project: Project,
  given: string,
  name: string,
  key: "path" | "podspec",
): LocalPodspec {
  const path = /\.(podspec|json)$/.test(given) ? given : join(given, `${rootName(name)}.podspec`);
  const found = (key === "path" ? [path, `${path}.json`] : [path]).find((candidate) =>
    isFile(project, candidate),
  );
  return { path: found ?? path, exists: found !== undefined };
}

/** For a `podspec` directive. Undefined where its options are unknown or its path is private. */
export function directivePodspecOf(
  project: Project,
  { directory }: Podfile,
  { args }: Statement,
): LocalPodspec | undefined {
  const [options] = args;
  if (options && options.value.kind !== "hash" && options.value.kind !== "nil") return undefined;
  const named = entryNamed(options, "path") ?? entryNamed(options, "name");
  if (!named) {
    const first = project.list(directory).find(({ name }) => /^[^.].*\.podspec(\.json)?$/.test(name));
    return { path: join(directory, first?.name ?? "*.podspec"), exists: first !== undefined };
  }
  const written = presumedTextOf(named.value);
  if (written === undefined) return undefined;
  const confined = confinedTo(project, directory);
  const path = pathFrom(
    confined,
    directory,
    basename(written).includes(".podspec") ? written : `${written}.podspec`,
  );
  return confined.isPrivate(path) ? undefined : { path, exists: isFile(confined, path) };
}

/** Returns a path as a manifest writes it, made absolute. */
export function pathFrom(project: Project, directory: string, written: string): string {
  const expanded = written.replace(/^~(?=\/|$)/, () => project.machine.home);
  return spelledAsOnDisk(project, resolve(directory, expanded));
}
