import { join } from "pathe";
import type { Project } from "../../base/query/project.js";
import { someOf } from "../../base/text/words.js";
import { xcodeProjectsIn } from "../../install/xcode-targets.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { isAbstract, isExclusive, platformOf } from "../../manifests/podfile/inheritance.js";
import { xcodeProjectAt } from "../../manifests/xcode/index.js";
import type { Fix } from "../../edits/fix.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";
import { appendTargets } from "./append-targets.js";

export const unusedPods = defineRule({
  id: "podfile/unused-pods",
  severity: "warning",
  summary: "Pods are declared outside any target, or in an abstract one, and no target inherits them.",
  explanation:
    "Since CocoaPods 1.0 they are linked into nothing. Without a `platform` there, it is an error.",
  example: {
    wrong: `
      abstract_target 'Shared' do
        pod 'Logger'
      end

      target 'App'
    `,
    right: `
      abstract_target 'Shared' do
        pod 'Logger'
        target 'App'
      end
    `,
  },
  toolOutput: [
    "The abstract target {target} is not inherited by a concrete target",
    "must specify a platform since its dependencies are not inherited by a concrete target",
  ],
  on: podfiles,

  *check(podfile, project) {
    const linksWith = podfile.directives.some(({ name }) => name === "link_with");
    for (const target of linksWith ? [] : podfile.targets) {
      const { pods, children, parent, name, hasUnreadCode } = target;
      const [first] = pods;
      if (
        !first ||
        !isAbstract(target) ||
        hasUnreadCode ||
        children.some((child) => isExclusive(child) !== true)
      )
        continue;
      if (podfile.targets.some((other) => other.parent === target && other.reach !== "taken")) continue;
      const names = someOf(pods.map((pod) => pod.name ?? "a pod"));
      const place = parent ? `the abstract target ${name}` : "the top level";
      const advice =
        children.length > 0
          ? "Its targets are cut off by inherit! or by a platform of their own."
          : "Add a target block.";
      yield {
        at: first.nameAt,
        severity: platformOf(target) === undefined ? "error" : "warning",
        message: `No target inherits from ${place}, so ${names} will not be linked into anything. ${advice}`,
        fixes: parent ? [] : targetFixes(project, podfile),
      };
    }
  },
});

/** CocoaPods used to link such pods into the project's first target. */
function targetFixes(project: Project, podfile: Podfile): Fix[] {
  const [folder] = xcodeProjectsIn(project, podfile.directory);
  const xcode = folder === undefined ? undefined : xcodeProjectAt(project, join(podfile.directory, folder));
  const name = (xcode?.kind === "project" ? xcode.targets[0]?.name : undefined) ?? "App";
  const isTaken = podfile.targets.some((target) => target.name === name);
  return isTaken ? [] : [{ title: `Add target ${name}`, edits: appendTargets(podfile, [name]) }];
}
