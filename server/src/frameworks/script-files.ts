// The files of a framework's scripts, found without evaluating them.

import { dirname } from "pathe";
import { resolve } from "../base/paths.js";
import type { Project } from "../base/query/project.js";
import { confinedTo } from "../base/trust/confined.js";
import type { Podfile } from "../manifests/podfile/index.js";
import { rubyFileAt } from "../ruby/syntax/query.js";
import type { RubyFile } from "../ruby/syntax/tree.js";

/** Yields the scripts that a Podfile requires, and then those that they require. Each is parsed in its turn. */
export function* scriptFilesOf(
  project: Project,
  podfile: Pick<Podfile, "path" | "scripts">,
): Generator<RubyFile> {
  const confined = confinedTo(project, dirname(podfile.path));
  const paths = new Set(podfile.scripts.flatMap(({ installedAt }) => installedAt ?? []));
  for (const path of paths) {
    const file = rubyFileAt(confined, path);
    if (!file) continue;
    yield file;
    for (const required of requiredBy(file)) paths.add(required);
  }
}

function requiredBy({ path, body }: RubyFile): string[] {
  return body.flatMap((node) => {
    const argument = node.kind === "call" && node.name === "require_relative" ? node.args[0] : undefined;
    const [part, ...more] = argument?.kind === "string" ? argument.parts : [];
    return part && "text" in part && more.length === 0
      ? resolve(dirname(path), part.text.replace(/(\.rb)?$/, ".rb"))
      : [];
  });
}
