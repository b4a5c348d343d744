import { fileKindOf } from "../base/file-kind.js";
import type { Severity } from "../base/settings/settings.js";
import type { Finding } from "./rule.js";

export type RatedFinding = Finding & { readonly severity: Severity };

const BY_SEVERITY: readonly Severity[] = ["hint", "information", "warning", "error"];

/**
 * Every finding of every rule passes through here. An error or warning on an unknown or assumed value
 * is dropped, and one in code that may not run is toned down.
 */
export function allowForDoubt(finding: RatedFinding): RatedFinding | undefined {
  const { at, severity, reach = at.reach } = finding;
  if (at.isDoubtful && exceeds(severity, "information")) return undefined;
  if (reach !== "uncertain" && reach !== "skipped") return finding;
  return atMost(finding, fileKindOf(at.path) === "podspec" ? "information" : "warning");
}

export function atMost(finding: RatedFinding, ceiling: Severity): RatedFinding {
  const { severity } = finding;
  return exceeds(severity, ceiling) ? { ...finding, severity: ceiling } : finding;
}

function exceeds(severity: Severity, ceiling: Severity): boolean {
  return BY_SEVERITY.indexOf(severity) > BY_SEVERITY.indexOf(ceiling);
}
