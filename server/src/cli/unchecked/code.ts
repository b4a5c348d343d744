import type { Project } from "../../base/query/project.js";
import { linesOf } from "../../base/text/line-index.js";
import { locate } from "../../base/text/span.js";
import { projectAfterHooks } from "../../hooks/index.js";
import { predictionAt } from "../../install/prediction.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import type { Podspec } from "../../manifests/podspec/index.js";
import type { Gap } from "../../ruby/evaluator/evaluation.js";
import type { Unchecked } from "./index.js";

const LOADS = /^(require|require_relative|load)$/;

/** The lines that podls could not follow, and what that kept the resolver from. */
export function unfollowedCode(
  project: Project,
  manifest: Podfile | Podspec,
  lacksSource: boolean,
): Unchecked[] {
  const reason = manifest.kind === "podfile" ? whyNotResolved(project, manifest, lacksSource) : undefined;
  const lines = gapsOf(project, manifest)
    .filter((gap) => gap.reason !== reason)
    .map(({ at, reason }): Unchecked => ({
      kind: "code",
      at,
      message: `What depends on this line was not checked: ${reason}.`,
    }));
  if (!reason) return lines;
  const cause = manifest.gaps.find((gap) => gap.reason === reason) ?? manifest.helperCalls[0];
  const at = cause?.at ?? { path: manifest.path, start: 0, end: 0 };
  return [{ kind: "code", at, message: `Not all pods were checked for conflicts: ${reason}.` }, ...lines];
}

function whyNotResolved(project: Project, { path }: Podfile, lacksSource: boolean): string | undefined {
  const prediction = predictionAt(project, path);
  if (!prediction) return undefined;
  const { resolution, request, incompleteReason } = prediction;
  const failure = resolution.status === "unknown" && !lacksSource ? resolution.reason : undefined;
  return request.unknownReason ?? failure ?? incompleteReason;
}

/** The first for each line and each reason. */
function gapsOf(project: Project, manifest: Podfile | Podspec): Gap[] {
  // What a Podfile's framework adds is recovered from the disk, and the resolver says if that failed.
  const recovered = manifest.kind === "podfile" ? [...manifest.scripts, ...manifest.helperCalls] : [];
  const lines = linesOf(project, manifest.path);
  const seen = new Set<number | string>(recovered.map(({ at }) => lines.lineAt(at.start)));
  const inHooks = projectAfterHooks(project, manifest)?.hooks.gaps ?? [];
  return [...unreadScripts(manifest), ...manifest.gaps, ...inHooks].filter(({ at, reason }) => {
    const line = lines.lineAt(at.start);
    const isNew = !seen.has(line) && !seen.has(reason);
    if (isNew) seen.add(line).add(reason);
    return isNew;
  });
}

/** These leave no gap in the model until something that they define is used. */
function unreadScripts({ path, evaluation }: Podfile | Podspec): Gap[] {
  return [...(evaluation?.values ?? [])].flatMap(([node, [value]]) =>
    node.kind === "call" && !node.receiver && LOADS.test(node.name) && value?.kind === "unknown"
      ? { at: locate(path, node), reason: value.reason }
      : [],
  );
}
