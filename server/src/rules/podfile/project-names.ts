import type { Target } from "../../manifests/podfile/index.js";
import { optionNamed } from "../../manifests/podfile/pod.js";
import { rootName } from "../../manifests/pod-name.js";
import { entryNamed, flagOf, type LocatedValue, textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const projectNames = defineRule({
  id: "podfile/project-names",
  severity: "error",
  summary: "Targets give one pod different values of `:project_name`.",
  explanation: "With `:generate_multiple_pod_projects`, `pod install` fails.",
  example: {
    files: { "App.xcodeproj": { App: {}, Clip: {} } },
    wrong: `
      install! 'cocoapods', :generate_multiple_pod_projects => true

      target('App') { pod 'Logger', :project_name => 'Logging' }
      target('Clip') { pod 'Logger', :project_name => 'Shared' }
    `,
    right: `
      install! 'cocoapods', :generate_multiple_pod_projects => true

      target('App') { pod 'Logger', :project_name => 'Shared' }
      target('Clip') { pod 'Logger', :project_name => 'Shared' }
    `,
  },
  toolOutput: ["`{pod}` specifies multiple project names"],
  on: podfiles,

  *check({ directives, pods }) {
    const install = directives.findLast(({ name, reach }) => name === "install!" && reach === "taken");
    if (!flagOf(entryNamed(install?.args[1], "generate_multiple_pod_projects")?.value)) return;

    const firsts = new Map<string, { target: Target; written: LocatedValue }>();
    for (const pod of pods) {
      const written = optionNamed(pod, "project_name")?.value;
      const project = textOf(written);
      if (pod.reach !== "taken" || pod.name === undefined || !written || project === undefined) continue;
      const root = rootName(pod.name);
      const first = firsts.get(root) ?? { target: pod.target, written };
      firsts.set(root, first);
      const other = textOf(first.written);
      // Within one target the last name wins.
      if (other === project || first.target === pod.target) continue;
      yield {
        at: written.at,
        message: `${root} cannot be in the project ${project} and in ${other}. Use one name in all targets.`,
        related: [{ at: first.written.at, message: `It is put into ${other} here.` }],
      };
    }
  },
});
