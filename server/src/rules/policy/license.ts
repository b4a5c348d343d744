import { abridged, listOf } from "../../base/text/words.js";
import { factsOf } from "../../manifests/specification/facts.js";
import { subjectOf } from "../../install/reached-pods.js";
import { defineRule } from "../rule.js";
import { policyInput } from "./inputs.js";

export const license = defineRule({
  id: "policy/license",
  severity: "error",
  summary: "A pod's license is not among `policy.allowedLicenses`.",
  explanation:
    "Case, punctuation and the words “license” and “version” are ignored, so `Apache-2.0` allows “Apache License, Version 2.0”. A pod that names no license is not reported.",
  example: {
    given: "Charts has the license GPL-3.0, and Plots has MIT.",
    settings: { policy: { allowedLicenses: ["MIT"] } },
    specs: { Charts: { version: "1.0.0", license: "GPL-3.0" }, Plots: { version: "1.0.0", license: "MIT" } },
    wrong: "pod 'Charts'",
    right: "pod 'Plots'",
  },
  on: policyInput,

  *check({ policy: { allowedLicenses }, pods, specOf }, project) {
    const allowed = new Set(allowedLicenses?.map(normalized));
    for (const pod of allowedLicenses ? pods : []) {
      const spec = specOf(project, pod.name);
      const type = spec && factsOf(spec).license;
      if (!type || allowed.has(normalized(type))) continue;
      yield {
        at: pod.requested.at,
        message: `${subjectOf(pod)} has the license ${abridged(type)}; this project allows ${listOf(allowedLicenses ?? []) || "none"}.`,
      };
    }
  },
});

function normalized(type: string): string {
  return type.toLowerCase().replace(/\b(the|licen[sc]e|version)\b|\bv(?=\d)|\.0\b|[^a-z\d]/g, "");
}
