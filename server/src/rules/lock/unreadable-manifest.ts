import { join } from "pathe";
import { locate } from "../../base/text/span.js";
import { lockfileProblemsAt } from "../../manifests/lockfile/index.js";
import { podfiles } from "../inputs.js";
import { nameOfTarget } from "../project/inputs.js";
import { defineRule } from "../rule.js";

export const unreadableManifest = defineRule({
  id: "lock/unreadable-manifest",
  severity: "error",
  summary: "Pods/Manifest.lock has a merge conflict or is damaged.",
  explanation: "`pod install` reads it to see what is installed, and writes a new one if there is none.",
  example: {
    wrong: {
      "Pods/Manifest.lock": `
        PODS:
        <<<<<<< HEAD
          - Logger (1.2.0)
        =======
          - Logger (2.0.0)
        >>>>>>> main
      `,
    },
    right: {
      "Pods/Manifest.lock": `
        PODS:
          - Logger (2.0.0)
      `,
    },
  },
  toolOutput: [
    "Parsing unable to continue due to merge conflicts present in",
    "Invalid Lockfile in `{path}`",
  ],
  on: podfiles,

  *check(podfile, project) {
    const path = join(podfile.directory, "Pods/Manifest.lock");
    const problem = lockfileProblemsAt(project, path).find(({ kind }) => kind !== "unreadable");
    if (!problem || podfile.evaluation.changesFiles) return;
    const fault = problem.kind === "merge-conflict" ? "has an unresolved merge conflict" : "is damaged";
    yield {
      at: nameOfTarget(podfile, podfile.root.children[0] ?? podfile.root),
      message: `Pods/Manifest.lock ${fault}, so pod install fails. Delete that file and run pod install.`,
      related: [{ at: locate(path, problem.span), message: "The problem is here." }],
    };
  },
});
