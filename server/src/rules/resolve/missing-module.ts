import { listOf } from "../../base/text/words.js";
import type { PodTarget } from "../../install/pod-targets.js";
import type { Podfile, Target } from "../../manifests/podfile/index.js";
import { linkageOf, nearestDirective, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { optionNamed } from "../../manifests/podfile/pod.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { entryOf } from "../../manifests/specification/json.js";
import { rootName } from "../../manifests/pod-name.js";
import { nextLineStart } from "../../ruby/syntax/lines.js";
import { indentationUnit, insertLinesAfter } from "../../edits/ruby.js";
import type { Fix } from "../../edits/fix.js";
import { defineRule } from "../rule.js";
import { builds } from "./inputs.js";

export const missingModule = defineRule({
  id: "resolve/missing-module",
  severity: "error",
  summary: "A Swift pod, built as a static library, depends on a pod that defines no module.",
  explanation:
    "`pod install` fails. For a pod that is not on disk, podls knows its language only if `source_files` names the extensions.",
  example: {
    given: "Charts is written in Swift and depends on Geometry, which is written in Objective-C.",
    specs: {
      Charts: {
        version: "1.0.0",
        source_files: "*.swift",
        swift_versions: "5.0",
        dependencies: { Geometry: [] },
      },
      Geometry: { version: "1.0.0", source_files: "*.{h,m}" },
    },
    wrong: "pod 'Charts'",
    right: `
      pod 'Charts'
      pod 'Geometry', :modular_headers => true
    `,
  },
  toolOutput: ["The following Swift pods cannot yet be integrated as static libraries"],
  on: builds,

  *check({ podfile, targets }) {
    // Expo's script turns modular headers on where they are needed.
    if (podfile.helperCalls.some(({ helper }) => helper.framework === "expo")) return;
    const optedIn = new Set(
      podfile.pods
        .filter((pod) => optionNamed(pod, "modular_headers"))
        .map(({ name }) => rootName(name ?? "")),
    );
    for (const [{ target, platform }, pods] of targets) {
      const linkage = linkageOf(target);
      if (
        linkage === UNKNOWN ||
        linkage.packaging !== "library" ||
        nearestDirective(target, "use_modular_headers!")
      )
        continue;
      const lacksModule = (pod: PodTarget | undefined): boolean =>
        pod !== undefined &&
        !optedIn.has(pod.name) &&
        !(pod.requested.script && rootName(pod.requested.name) === pod.name) &&
        !pod.specs.some((spec) =>
          ["pod_target_xcconfig", "xcconfig"].some((key) =>
            entryOf(effectiveValue(spec, key, platform?.name), "DEFINES_MODULE"),
          ),
        ) &&
        pod.language() === "c-family";
      for (const pod of pods.values()) {
        const lacking = [...pod.needs].filter((name) => lacksModule(pods.get(name)));
        if (lacking.length === 0 || pod.language() !== "swift") continue;
        yield {
          at: pod.requested.at,
          message: `${pod.name} is written in Swift and cannot import ${listOf(lacking)} without a module. Add use_modular_headers!, or :modular_headers => true for ${lacking.length > 1 ? "each" : "it"}.`,
          fixes: useModularHeaders(podfile, pod.requested.pod?.target ?? target),
        };
      }
    }
  },
});

function useModularHeaders({ text, root }: Podfile, { declaration }: Target): Fix[] {
  const block = declaration?.node?.kind === "call" ? declaration.node.block : undefined;
  const platform = root.directives.find(({ name }) => name === "platform")?.node;
  const edit =
    block && block.end > nextLineStart(text, block.start)
      ? insertLinesAfter(text, block.start, [`${indentationUnit(text)}use_modular_headers!`])
      : platform && insertLinesAfter(text, platform.start, ["use_modular_headers!"]);
  return edit ? [{ title: "Add use_modular_headers!", edits: [edit] }] : [];
}
