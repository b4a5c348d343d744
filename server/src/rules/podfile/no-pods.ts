import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";
import { callsOf, isFullyListed } from "../../manifests/podfile/calls.js";

export const noPods = defineRule({
  id: "podfile/no-pods",
  severity: "warning",
  summary: "The Podfile has no dependencies.",
  example: {
    wrong: `
      target 'App' do
      end
    `,
    right: `
      target 'App' do
        pod 'Logger'
      end
    `,
  },
  toolOutput: ["The Podfile does not contain any dependencies"],
  on: podfiles,

  *check(podfile) {
    const { path, directives, pods, helperCalls } = podfile;
    if (pods.length + helperCalls.length + callsOf(podfile, "podspec").length > 0) return;
    if (!isFullyListed(podfile)) return;
    const at = (directives.find(({ name }) => name === "target") ?? directives[0])?.at ?? {
      path,
      start: 0,
      end: 0,
    };
    yield { at, message: "The Podfile has no pod line, so there is nothing to install." };
  },
});
