import { relative } from "pathe";
import { isDirectory, type Project } from "../../base/query/project.js";
import { certain, installs, placed } from "../hook-inputs.js";
import { defineRule } from "../rule.js";

export const hookMissingFile = defineRule({
  id: "path/hook-missing-file",
  severity: "error",
  summary: "A hook reads a file that will not exist when it runs.",
  explanation:
    "CocoaPods fails while running the hook. This often follows the removal of a pod that the hook patches. Outside `Pods` it is a warning, since another tool may create the file first.",
  example: {
    wrong: `
      pod 'Kit', :path => 'Kit'

      post_install do |installer|
        header = 'Pods/Flipper/FlipperTypes.h'
        File.write(header, "#include <functional>\\n" + File.read(header))
      end
    `,
    right: `
      pod 'Kit', :path => 'Kit'

      post_install do |installer|
        header = 'Pods/Flipper/FlipperTypes.h'
        File.write(header, "#include <functional>\\n" + File.read(header)) if File.exist?(header)
      end
    `,
  },
  toolOutput: ["No such file or directory @ rb_sysopen - {path}"],
  on: installs,

  *check({ manifest: { directory, text }, hooks }, project) {
    const seen = new Set<string>();
    for (const failure of certain(hooks.failures)) {
      if (failure.kind !== "missing-file" || seen.has(failure.path)) continue;
      const { path, hook, missingReason, inside } = failure;
      // What a framework's script reads may come from a generator that podls does not run.
      if (inside?.path.includes("/node_modules/") || isInUninstalledPackages(project, path)) continue;
      seen.add(path);
      const root = path.startsWith(`${directory}/`) ? directory : project.realPath(directory);
      const problem = missingReason ? `it will not exist, because ${missingReason}` : "there is no such file";
      const message = `${hook} cannot read ${relative(root, path)}: ${problem}. Remove this, or check File.exist? first.`;
      yield { ...placed(failure, text, message), severity: missingReason ? "error" : "warning" };
    }
  },
});

function isInUninstalledPackages(project: Project, path: string): boolean {
  const packages = /^.*?\/node_modules(?=\/)/.exec(path)?.[0];
  return packages !== undefined && !isDirectory(project, packages);
}
