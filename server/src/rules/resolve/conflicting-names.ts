import { basename } from "pathe";
import type { PodTarget } from "../../install/pod-targets.js";
import { linkageOf, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { asIdentifier } from "../../manifests/podspec/attributes.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asText, asTexts } from "../../manifests/specification/json.js";
import { defineRule } from "../rule.js";
import { builds } from "./inputs.js";

export const conflictingNames = defineRule({
  id: "resolve/conflicting-names",
  severity: "error",
  summary: "Two pods of a target provide frameworks or libraries of the same name.",
  example: {
    given: "Maps and Places both include a copy of `Geo.framework`.",
    specs: {
      Maps: { version: "1.0.0", vendored_frameworks: "Geo.framework" },
      Places: { version: "1.0.0", vendored_frameworks: "Geo.framework" },
    },
    wrong: `
      pod 'Maps'
      pod 'Places'
    `,
    right: "pod 'Maps'",
  },
  toolOutput: [
    "target has frameworks with conflicting names: {names}",
    "target has libraries with conflicting names: {names}",
  ],
  on: builds,

  *check({ targets }) {
    for (const [{ target, platform }, pods] of targets) {
      const linkage = linkageOf(target);
      const owners = new Map<string, PodTarget>();
      for (const pod of pods.values()) {
        const { json } = pod.specs[0]?.root ?? { json: {} as Record<string, unknown> };
        const module = asText(json.module_name) ?? asIdentifier(asText(json.header_dir) ?? pod.name);
        const isFramework =
          linkage !== UNKNOWN && linkage.packaging === "framework" && /swift|c-family/.test(pod.language());
        const vendored = pod.specs.flatMap((spec) =>
          ["vendored_frameworks", "vendored_libraries"].flatMap((key) =>
            asTexts(effectiveValue(spec, key, platform?.name)),
          ),
        );
        for (const name of [
          ...vendored.map((path) => basename(path)),
          ...(isFramework ? [`${module}.framework`] : []),
        ]) {
          const owner = owners.get(name.toLowerCase()) ?? pod;
          owners.set(name.toLowerCase(), owner);
          if (owner === pod || /[*?{[]/.test(name)) continue;
          yield {
            at: pod.requested.at,
            message: `${pod.name} and ${owner.name} both provide ${name}, so ${target.name} cannot have both.`,
          };
        }
      }
    }
  },
});
