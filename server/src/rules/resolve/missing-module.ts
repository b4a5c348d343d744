import { groupedBy } from "../../base/groups.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { listOf, someOf } from "../../base/text/words.js";
import type { PodTarget } from "../../install/pod-targets.js";
import type { Podfile, Target } from "../../manifests/podfile/index.js";
import { hasModularHeaders, linkageOf, UNKNOWN } from "../../manifests/podfile/inheritance.js";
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

  *check({ podfile, followed, targets }) {
    // Without its scripts, podls cannot tell where a framework turns modular headers on.
    if (!followed && podfile.helperCalls.some(({ helper }) => helper.effect === "adds-pods")) return;
    const optedIn = new Set(
      podfile.pods
        .filter((pod) => optionNamed(pod, "modular_headers"))
        .map(({ name }) => rootName(name ?? "")),
    );
    for (const [{ target, platform }, pods] of targets) {
      const linkage = linkageOf(target);
      if (linkage === UNKNOWN || linkage.packaging !== "library") continue;
      const lacksModule = (pod: PodTarget | undefined): boolean =>
        pod !== undefined &&
        !optedIn.has(pod.name) &&
        !hasModularHeaders(target, pod.name) &&
        !pod.specs.some((spec) => mayDefineModule(spec, platform?.name)) &&
        pod.language() === "c-family";
      const problems = [...pods.values()].flatMap((pod) => {
        const lacking = pod.usesSwift() ? [...pod.needs].filter((name) => lacksModule(pods.get(name))) : [];
        return lacking.length > 0 ? { pod, lacking } : [];
      });
      // All the pods that one line brings are one finding.
      for (const group of groupedBy(problems, ({ pod }) => pod.requested.at.start).values()) {
        const [{ requested }, ...others] = group.map(({ pod }) => pod) as [PodTarget, ...PodTarget[]];
        const lacking = [...new Set(group.flatMap((problem) => problem.lacking))];
        const subject = `${someOf(group.map(({ pod }) => pod.name))} ${others.length > 0 ? "are" : "is"}`;
        const packages = group.flatMap(({ pod }) => pod.requested.package ?? []);
        const through = someOf(packages.map(({ name }) => name));
        const origin = through && ` ${others.length > 0 ? "They come" : "It comes"} in through ${through}.`;
        const advice = requested.script
          ? "Add use_frameworks! :linkage => :static, or a pod line with :modular_headers => true for"
          : "Add use_modular_headers!, or :modular_headers => true for";
        const line = requested.script ? "use_frameworks! :linkage => :static" : "use_modular_headers!";
        yield {
          at: requested.at,
          message: `${subject} written in Swift and cannot import ${listOf(lacking)} without a module.${origin} ${advice} ${lacking.length > 1 ? "each" : "it"}.`,
          fixes: addLine(podfile, requested.pod?.target ?? target, line),
          packages,
        };
      }
    }
  },
});

/** A null in a spec is a value that podls could not work out. */
function mayDefineModule(spec: Spec, platform: string | undefined): boolean {
  return ["pod_target_xcconfig", "xcconfig"].some(
    (key) =>
      spec.lineage.some(({ json }) => json[key] === null) ||
      entryOf(effectiveValue(spec, key, platform), "DEFINES_MODULE") !== undefined,
  );
}

function addLine({ text, root }: Podfile, { declaration }: Target, line: string): Fix[] {
  const block = declaration?.node?.kind === "call" ? declaration.node.block : undefined;
  const platform = root.directives.find(({ name }) => name === "platform")?.node;
  const edit =
    block && block.end > nextLineStart(text, block.start)
      ? insertLinesAfter(text, block.start, [`${indentationUnit(text)}${line}`])
      : platform && insertLinesAfter(text, platform.start, [line]);
  return edit ? [{ title: `Add ${line}`, edits: [edit] }] : [];
}
