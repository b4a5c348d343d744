import { someOf } from "../../base/text/words.js";
import {
  inheritanceOf,
  isExclusive,
  platformOf,
  podsOf,
  UNKNOWN,
} from "../../manifests/podfile/inheritance.js";
import { removeStatement } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const cutOffTarget = defineRule({
  id: "podfile/cut-off-target",
  severity: "warning",
  summary:
    "A nested target has a different platform version from its parent, and so inherits none of its pods.",
  explanation: "CocoaPods does not warn about it. Use the parent's version, or list the pods in both.",
  example: {
    wrong: `
      platform :ios, '15.0'
      pod 'Logger'

      target 'App' do
        platform :ios, '16.0'
      end
    `,
    right: `
      platform :ios, '16.0'
      pod 'Logger'

      target 'App' do
      end
    `,
  },
  on: podfiles,

  *check({ text, targets }) {
    for (const target of targets) {
      const { parent, name, reach } = target;
      if (
        !parent ||
        reach !== "taken" ||
        inheritanceOf(target) !== "complete" ||
        isExclusive(target) !== true
      )
        continue;
      const [own, inherited] = [platformOf(target), platformOf(parent)];
      // A watch app inside an iOS app is not expected to share its pods.
      if (
        !own ||
        own === UNKNOWN ||
        inherited === UNKNOWN ||
        (inherited && inherited.platform !== own.platform)
      )
        continue;
      const listed = new Set(target.pods.map((pod) => pod.name));
      const lost = podsOf(parent).flatMap((pod) => (pod.name && !listed.has(pod.name) ? pod.name : []));
      if (lost.length === 0) continue;
      const { at, node } = own.statement;
      yield {
        at,
        message: `${name} has a platform version that differs from its parent's, so it does not inherit ${someOf(lost)}.`,
        fixes:
          node && inherited
            ? [{ title: "Use the parent's platform", edits: [removeStatement(text, node)] }]
            : [],
      };
    }
  },
});
