import { join } from "pathe";
import { ancestors, isWithin, resolve } from "../paths.js";
import { cached, type Project } from "../query/project.js";

const SUBMODULE_PATH = /^[ \t]*path[ \t]*=[ \t]*"?([^"\r\n]*[^"\s])/gm;

/** The folder of a git submodule that is not checked out and that `path` lies in, if there is one. */
export function emptySubmoduleAround(project: Project, path: string): string | undefined {
  return emptySubmodulesNear(project, path).find((folder) => isWithin(folder, path));
}

/** The same, but also for a submodule that lies below `path`. */
export function emptySubmoduleTouching(project: Project, path: string): string | undefined {
  return emptySubmodulesNear(project, path).find(
    (folder) => isWithin(folder, path) || isWithin(path, folder),
  );
}

/** Submodules nest, so each folder above may list some. */
function emptySubmodulesNear(project: Project, path: string): string[] {
  return [...ancestors(path)].flatMap((folder) => emptySubmodulesOf(project, folder));
}

const emptySubmodulesOf = cached((project, root): string[] => {
  const text = project.read(join(root, ".gitmodules")).text ?? "";
  return [...text.matchAll(SUBMODULE_PATH)]
    .map(([, path = ""]) => resolve(root, path))
    .filter(
      (folder) => isWithin(root, folder) && project.list(folder).every(({ name }) => name.startsWith(".")),
    );
});
