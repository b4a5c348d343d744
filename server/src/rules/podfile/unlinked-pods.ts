import { inheritanceOf } from "../../manifests/podfile/inheritance.js";
import { configurationsOf } from "../../manifests/podfile/pod.js";
import { literalOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";
import { changeTo } from "../suggestions.js";

export const unlinkedPods = defineRule({
  id: "podfile/unlinked-pods",
  severity: "warning",
  summary: "Under `inherit! :none`, a target's own pods are linked in no build configuration.",
  explanation:
    "CocoaPods does not warn about it. Use `:search_paths`, move the target to the top level, or give each pod `:configurations`.",
  example: {
    files: { "App.xcodeproj": { App: {}, AppTests: { type: "bundle.unit-test" } } },
    wrong: `
      target 'App' do
        target 'AppTests' do
          inherit! :none
          pod 'Logger'
        end
      end
    `,
    right: `
      target 'App' do
        target 'AppTests' do
          inherit! :search_paths
          pod 'Logger'
        end
      end
    `,
  },
  on: podfiles,

  *check({ targets }) {
    for (const target of targets) {
      const pod =
        inheritanceOf(target) === "none"
          ? target.pods.find((each) => configurationsOf(each).length === 0)
          : undefined;
      const mode = target.directives.findLast(({ name }) => name === "inherit!")?.args[0];
      if (!pod || !mode) continue;
      const literal = literalOf(mode);
      yield {
        at: mode.at,
        message: `With inherit! :none, CocoaPods installs ${pod.name ?? "the target's pods"} but does not link it into ${target.name}.`,
        fixes: literal ? changeTo(literal, ":search_paths") : [],
      };
    }
  },
});
