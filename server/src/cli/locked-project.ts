import { dirname, join } from "pathe";
import { ancestors, resolve } from "../base/paths.js";
import { isDirectory, type Project } from "../base/query/project.js";
import { type Lockfile, lockfileAt, lockfileProblemsAt } from "../manifests/lockfile/index.js";
import { podfileIn } from "../manifests/neighbors.js";
import type { Podfile } from "../manifests/podfile/index.js";
import { UsageError } from "./command.js";
import { appFoldersIn, displayPath } from "./paths.js";

/** The lockfile at or beside the path given; without one, in this folder, in `ios` or `ios/App`, or above. */
export function lockedProject(
  project: Project,
  operands: readonly string[],
): { lockfile: Lockfile; podfile: Podfile | undefined } {
  const [operand, extra] = operands;
  if (extra !== undefined) throw new UsageError(`give one project, not also ${extra}.`);
  const path = resolve(process.cwd(), operand ?? ".");
  if (!project.status(path)) throw new UsageError(`${operand}: no such file or folder.`);
  const folder = isDirectory(project, path) ? path : dirname(path);
  const candidates = [...appFoldersIn(folder), ...(operand === undefined ? ancestors(folder) : [])];
  const directory = candidates.find((each) => project.status(join(each, "Podfile.lock")));
  if (directory === undefined)
    throw new UsageError(
      `there is no Podfile.lock in ${displayPath(folder) || "this folder"}. Run pod install first.`,
    );
  const file = join(directory, "Podfile.lock");
  const lockfile = lockfileAt(project, file);
  if (!lockfile)
    throw new UsageError(lockfileProblemsAt(project, file)[0]?.message ?? "Podfile.lock cannot be read.");
  return { lockfile, podfile: podfileIn(project, directory) };
}
