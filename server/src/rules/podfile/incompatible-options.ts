import { insert } from "../../base/text/span.js";
import { isOtherThan } from "../../manifests/certainty.js";
import { linkageOf, podProviders, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { configurationsOf, hasOptions, optionNamed } from "../../manifests/podfile/pod.js";
import { entryNamed, flagOf, itemsOf, textOf } from "../../manifests/statement.js";
import { itemsOfCall, option, removeItem, removeStatement } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";
import { callsOf } from "../../manifests/podfile/calls.js";

export const incompatibleOptions = defineRule({
  id: "podfile/incompatible-options",
  severity: "error",
  summary: "Options that are fine alone fail together, or one lacks another that it needs.",
  explanation:
    "`:configurations` applies only to the first of several `:subspecs`. `:incremental_installation` needs `:generate_multiple_pod_projects`. `use_modular_headers!` in both a target and its parent crashes CocoaPods as soon as a pod without Swift is built as a static library, which is a warning.",
  example: {
    wrong: "install! 'cocoapods', :incremental_installation => true",
    right: "install! 'cocoapods', :incremental_installation => true, :generate_multiple_pod_projects => true",
  },
  toolOutput: [
    "requires the option `generate_multiple_pod_projects` to also be enabled",
    "The subspecs of `{pod}` are linked to different build configurations",
    "no implicit conversion of true into Array",
  ],
  on: podfiles,

  *check(podfile) {
    const { text } = podfile;
    for (const pod of podfile.pods.filter(hasOptions)) {
      const { name } = pod;
      const [plural, singular] = [optionNamed(pod, "configurations"), optionNamed(pod, "configuration")];
      if (plural && singular && isOtherThan(plural.value, "nil")) {
        const items = itemsOfCall(pod.statement.node);
        const fixes =
          singular.pair && items.includes(singular.pair)
            ? [{ title: "Remove :configuration", edits: removeItem(text, items, singular.pair) }]
            : [];
        yield {
          at: singular.key.at,
          fixes,
          message: `${name} has both :configurations and :configuration. Keep one.`,
        };
      }
      const key = (plural ?? singular)?.key;
      if (
        key &&
        textOf(configurationsOf(pod)[0]) &&
        itemsOf(optionNamed(pod, "subspecs")?.value).length > 1
      ) {
        const message = `CocoaPods limits only the first of ${name}'s :subspecs to these configurations, and then fails. Write one pod line for each subspec.`;
        yield { at: key.at, message };
      }
    }
    for (const { args } of callsOf(podfile, "install!")) {
      const incremental = entryNamed(args[1], "incremental_installation");
      const multiple = entryNamed(args[1], "generate_multiple_pod_projects");
      if (!incremental || !flagOf(incremental.value) || (multiple && flagOf(multiple.value) !== false))
        continue;
      const { pair } = incremental;
      const edits =
        pair && !multiple
          ? [insert(pair.end, `, ${option("generate_multiple_pod_projects", "true", pair.style)}`)]
          : [];
      yield {
        at: incremental.key.at,
        message: ":incremental_installation works only with :generate_multiple_pod_projects => true.",
        fixes: edits.length > 0 ? [{ title: "Add :generate_multiple_pod_projects", edits }] : [],
      };
    }
    for (const { target, at, node, reach } of callsOf(podfile, "use_modular_headers!")) {
      const linkage = linkageOf(target);
      if (reach !== "taken" || linkage === UNKNOWN || linkage.packaging !== "library") continue;
      const isInherited = podProviders(target)
        .slice(1)
        .some(({ directives }) =>
          directives.some((each) => each.name === "use_modular_headers!" && each.reach === "taken"),
        );
      if (!isInherited) continue;
      yield {
        at,
        severity: "warning",
        message: `${target.name} already inherits use_modular_headers!, and repeating it can crash pod install. Remove this one.`,
        fixes: node ? [{ title: "Remove the line", edits: [removeStatement(text, node)] }] : [],
      };
    }
  },
});
