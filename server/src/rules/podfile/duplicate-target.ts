import { isCertain, kindOf } from "../../manifests/certainty.js";
import type { Target } from "../../manifests/podfile/index.js";
import { nearestDirective, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const duplicateTarget = defineRule({
  id: "podfile/duplicate-target",
  severity: "error",
  summary: "Two targets of one Xcode project have the same name.",
  example: {
    wrong: `
      target 'App' do
        pod 'Logger'
      end

      target 'App' do
        pod 'Networking'
      end
    `,
    right: `
      target 'App' do
        pod 'Logger'
        pod 'Networking'
      end
    `,
  },
  toolOutput: ["The target `{target}` is declared multiple times"],
  on: podfiles,

  *check({ targets }) {
    const firsts = new Map<string, Target>();
    for (const target of targets) {
      const name = target.declaration?.args[0];
      const project = nearestDirective(target, "project", "xcodeproj");
      const path = project === UNKNOWN ? undefined : project ? textOf(project.args[0]) : "";
      if (
        target.reach !== "taken" ||
        target.name === undefined ||
        path === undefined ||
        (name && !isCertain(name))
      )
        continue;
      // CocoaPods distinguishes the symbol :App from the string 'App'.
      const key = [kindOf(name) ?? "string", target.name, path].join("\n");
      const first = firsts.get(key);
      if (!first) firsts.set(key, target);
      if (!first || !name) continue;
      yield {
        at: name.at,
        message: first.declaration
          ? `The target ${target.name} is declared twice. Merge the two blocks.`
          : "A target cannot be named Pods: that is the name of the Podfile's top level.",
        related: first.declaration ? [{ at: first.declaration.at, message: "The first declaration." }] : [],
      };
    }
  },
});
