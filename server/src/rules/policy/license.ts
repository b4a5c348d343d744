import { abridged, listOf } from "../../base/text/words.js";
import { factsOf } from "../../manifests/specification/facts.js";
import { defineRule } from "../rule.js";
import { policyInput, subjectOf } from "./inputs.js";

export const license = defineRule({
  id: "policy/license",
  severity: "error",
  summary: "A pod's licence is not among `policy.allowedLicenses`.",
  explanation:
    "Case, punctuation and the words “license” and “version” are ignored, so `Apache-2.0` allows “Apache License, Version 2.0”. A pod that names no licence is not reported.",
  on: policyInput,

  *check({ policy: { allowedLicenses }, pods, specOf }, project) {
    const allowed = new Set(allowedLicenses?.map(plain));
    for (const pod of allowedLicenses ? pods : []) {
      const spec = specOf(project, pod.name);
      const type = spec && factsOf(spec).license;
      if (!type || allowed.has(plain(type))) continue;
      yield {
        at: pod.requested.at,
        message: `${subjectOf(pod)} has the licence ${abridged(type)}; this project allows ${listOf(allowedLicenses ?? []) || "none"}.`,
      };
    }
  },
});

function plain(type: string): string {
  return type.toLowerCase().replace(/\b(the|licen[sc]e|version)\b|\bv(?=\d)|\.0\b|[^a-z\d]/g, "");
}
