import { predictionAt } from "../../install/prediction.js";
import type { SpecRepoDependency } from "../../published/dependencies.js";
import { itemsOfCall } from "../../edits/ruby.js";
import { compareSegments, parseVersion } from "../../versions/version.js";
import type { InlayHint, OpenFile } from "../feature.js";

/** After each published pod: the locked version, or else the one that it would resolve to, and any newer one. */
export function hintsFor({ project, path }: OpenFile, uses: readonly SpecRepoDependency[]): InlayHint[] {
  const resolution = predictionAt(project, path)?.resolution;
  const resolved = new Map(
    resolution?.status === "resolved" ? resolution.specs.map(({ name, version }) => [name, version]) : [],
  );
  const hints = new Map<number, InlayHint | undefined>();
  for (const use of uses) {
    const { statement, latest } = use;
    const { locked, current } = use.versionStatus;
    const offset =
      statement.node?.kind === "call" && statement.node.form === "parentheses"
        ? statement.node.end
        : itemsOfCall(statement.node).at(-1)?.end;
    const isLocked = locked !== undefined && current === locked;
    const predicted = statement.reach === "taken" ? resolved.get(use.pod?.names?.[0] ?? use.name) : undefined;
    const version = isLocked ? locked : predicted === undefined ? undefined : parseVersion(predicted);
    if (offset === undefined || !version || use.written.name.node?.kind !== "string") continue;
    const newer = latest && compareSegments(latest, version) > 0 ? ` (${latest.text} available)` : "";
    const hint = {
      offset,
      label: `${isLocked ? "" : "→ "}${version.text}${newer}`,
      tooltip: isLocked ? "The version in Podfile.lock" : "What `pod install` would choose",
    };
    // A line that runs for several pods has no one version.
    hints.set(offset, hints.has(offset) && hints.get(offset)?.label !== hint.label ? undefined : hint);
  }
  return [...hints.values()].filter((hint) => hint !== undefined);
}
