import { predictionAt } from "../../install/prediction.js";
import { isNewer, podVersionsAt, type PodVersions, updateOf } from "../../install/updates.js";
import type { SpecRepoDependency } from "../../published/dependencies.js";
import { inlineCode } from "../../base/text/markdown.js";
import { itemsOfCall } from "../../edits/ruby.js";
import { parseVersion } from "../../versions/version.js";
import type { InlayHint, OpenFile } from "../feature.js";

/** After each published pod: the locked version, or else the one that it would resolve to, and the newest that it can move to. */
export function hintsFor({ project, path }: OpenFile, uses: readonly SpecRepoDependency[]): InlayHint[] {
  const resolution = predictionAt(project, path)?.resolution;
  const resolved = new Map(
    resolution?.status === "resolved" ? resolution.specs.map(({ name, version }) => [name, version]) : [],
  );
  const pods = podVersionsAt(project, path);
  const hints = new Map<number, InlayHint | undefined>();
  for (const use of uses) {
    const { statement } = use;
    const { locked, current } = use.versionStatus;
    const offset =
      statement.node?.kind === "call" && statement.node.form === "parentheses"
        ? statement.node.end
        : itemsOfCall(statement.node).at(-1)?.end;
    const isLocked = locked !== undefined && current === locked;
    const predicted = statement.reach === "taken" ? resolved.get(use.pod?.names?.[0] ?? use.name) : undefined;
    const version = isLocked ? locked : predicted === undefined ? undefined : parseVersion(predicted);
    if (offset === undefined || !version || use.written.name.node?.kind !== "string") continue;
    const pod = statement.reach === "taken" ? pods.get(use.root) : undefined;
    const newer = isNewer(pod?.resolvable, version) ? ` (${pod?.resolvable?.text} available)` : "";
    const meaning = isLocked ? "The version in Podfile.lock." : "What `pod install` would choose.";
    const hint = {
      offset,
      label: `${isLocked ? "" : "→ "}${version.text}${newer}`,
      tooltip: [meaning, ...(pod ? describeMoves(pod) : [])].join(" "),
    };
    // A line that runs for several pods has no one version.
    hints.set(offset, hints.has(offset) && hints.get(offset)?.label !== hint.label ? undefined : hint);
  }
  return [...hints.values()].filter((hint) => hint !== undefined);
}

/** Sentences on how the pod gets to each newer version. */
function describeMoves(pod: PodVersions): string[] {
  const { allowed, resolvable, latest } = pod;
  const update = updateOf(pod);
  const sentences: string[] = [];
  if (update) sentences.push(`\`pod update\` moves it to ${inlineCode(update.text)}.`);
  if (resolvable && isNewer(resolvable, allowed))
    sentences.push(`${inlineCode(resolvable.text)} needs a change to this line.`);
  if (latest && isNewer(latest, resolvable))
    sentences.push(`The latest, ${inlineCode(latest.text)}, takes more than a change to this line.`);
  return sentences;
}
