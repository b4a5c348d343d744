import { basename, dirname, extname, relative } from "pathe";
import { isDirectory, type Project } from "../../base/query/project.js";
import { replace } from "../../base/text/span.js";
import { closestWord, didYouMean } from "../../base/text/words.js";
import { confinedTo } from "../../base/trust/confined.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { walk } from "../../ruby/syntax/walk.js";
import type { Fix } from "../../edits/fix.js";
import { aboutMissingPath } from "../absent-files.js";
import { defineRule } from "../rule.js";
import { failingManifests } from "../inputs.js";

export const missingFile = defineRule({
  id: "path/missing-file",
  severity: "error",
  summary: "A file that the manifest requires or reads does not exist.",
  explanation:
    "CocoaPods cannot load the manifest. It is only information if the file belongs in a `node_modules` folder that has not been installed, or if git ignores it.",
  example: {
    given: "The folder `scripts` holds `shared.rb`.",
    files: { "scripts/shared.rb": "" },
    wrong: "require_relative 'shared'",
    right: "require_relative 'scripts/shared'",
  },
  toolOutput: ["cannot load such file -- {path}", "No such file or directory @ rb_sysopen - {path}"],
  on: failingManifests,

  *check({ evaluation, manifest: { directory, text, scripts } }, unconfined) {
    const project = confinedTo(unconfined, directory);
    let hasSuggestedInstall = scripts.some(({ installedAt }) => !installedAt);
    for (const failure of evaluation.failures) {
      if (failure.kind !== "missing-file" || failure.reach !== "taken" || failure.assumed) continue;
      const { at, node, path, wantedBy } = failure;
      const shown = relative(directory, path);
      const packages = /^.*?\/node_modules(?=\/)/.exec(path)?.[0];
      if (packages && !isDirectory(project, packages)) {
        const message = `${shown} is not installed yet, so podls cannot read it. Run npm install.`;
        if (!hasSuggestedInstall) yield { at, severity: "information", message };
        hasSuggestedInstall = true;
        continue;
      }
      const meant = similarFile(project, path);
      const verb = /^(require|load)/.test(wantedBy) && wantedBy !== "load_file" ? "load" : "read";
      yield* aboutMissingPath(unconfined, path, {
        at,
        message: `CocoaPods cannot ${verb} ${shown}: there is no such file.${didYouMean(meant)}`,
        fixes: meant && node ? renameIn(text, node, basename(path), meant) : [],
      });
    }
  },
});

function similarFile(project: Project, path: string): string | undefined {
  const files = project.list(dirname(path)).filter(({ kind }) => kind === "file");
  return closestWord(
    basename(path),
    files.map(({ name }) => name),
  );
}

/** A `require` may leave out the extension, so only the stem is looked for. */
function renameIn(text: string, call: Node, missing: string, meant: string): Fix[] {
  if (extname(missing) !== extname(meant)) return [];
  const [from = "", to = ""] = [missing, meant].map((name) =>
    name.slice(0, name.length - extname(name).length),
  );
  for (const node of walk([call])) {
    const index = node.kind === "string" ? text.slice(node.start, node.end).lastIndexOf(from) : -1;
    if (index < 0 || /['"#\\]/.test(to)) continue;
    const start = node.start + index;
    return [{ title: `Change to ${meant}`, edits: [replace({ start, end: start + from.length }, to)] }];
  }
  return [];
}
