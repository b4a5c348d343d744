// Raising a Podfile's requirements as far as they resolve together, for `podls upgrade`.

import type { Project } from "../../base/query/project.js";
import { withLineEndsOf } from "../../base/text/line-ends.js";
import type { TextEdit } from "../../base/text/span.js";
import { describeConflict } from "../../install/conflict-messages.js";
import { chosenVersion } from "../../install/simulation.js";
import { type RequirementChange, resolutionWith, resolvableSubset } from "../../install/trials.js";
import { isNewer } from "../../install/updates.js";
import { textOf } from "../../manifests/statement.js";
import { type SpecRepoDependency, specRepoDependenciesAt } from "../../published/dependencies.js";
import type { Version } from "../../versions/version.js";
import { type RequirementEdit, requirementEdits } from "./requirement-edits.js";
import { newestOfMajorVersion, upgradedRequirement } from "./upgrades.js";

export interface UpgradeRequest {
  /** Root names. Empty for all published pods of the Podfile. */
  readonly pods: readonly string[];
  readonly keepsMajor: boolean;
}

export interface UpgradePlan {
  readonly edits: readonly TextEdit[];
  readonly upgraded: readonly UpgradedPod[];
  /** The pods that have a newer version than the one that they get. */
  readonly heldBack: readonly { readonly name: string; readonly newest: string; readonly reason: string }[];
  /** Why nothing could be verified. */
  readonly unknownReason?: string;
}

export interface UpgradedPod {
  readonly name: string;
  readonly from: { readonly requirement: string; readonly version: string | undefined };
  readonly to: { readonly requirement: string; readonly version: string | undefined };
}

/** Never waits: undefined while a resolution is under way. */
export function planUpgrade(
  project: Project,
  path: string,
  request: UpgradeRequest,
): UpgradePlan | undefined {
  const text = project.read(path).text ?? "";
  const uses = specRepoDependenciesAt(project, path).filter(({ statement }) => statement.reach === "taken");
  const goalOf = (use: SpecRepoDependency) => (request.keepsMajor ? newestOfMajorVersion(use) : use.latest);
  const outdated = uses.filter(
    (use) =>
      use === uses.find(({ root }) => root === use.root) &&
      (request.pods.length === 0 || request.pods.includes(use.root)) &&
      isNewer(goalOf(use), use.versionStatus.current),
  );
  if (outdated.length === 0) return { edits: [], upgraded: [], heldBack: [] };
  const editsFor = (versionOf: (use: SpecRepoDependency) => Version | undefined) =>
    requirementEdits(text, uses, (use) =>
      outdated.includes(use) ? upgradedRequirement(use, versionOf(use)) : undefined,
    );
  const tryWith = (...changes: RequirementChange[]) =>
    resolutionWith(project, path, { requirements: new Map(changes.flatMap((change) => [...change])) });
  const changesOf = (edits: readonly RequirementEdit[]) => edits.map(({ requirements }) => requirements);

  const wanted = editsFor(goalOf);
  const fitting = resolvableSubset(project, path, changesOf(wanted));
  if (!fitting) return undefined;
  const kept = wanted.filter(({ requirements }) => [...requirements.keys()].every((pod) => fitting.has(pod)));

  // A pod that cannot reach its goal goes as far as it can beside the others.
  for (const use of outdated.filter(({ root }) => !fitting.has(root))) {
    const range = [`> ${use.versionStatus.current?.text}`, `<= ${goalOf(use)?.text}`];
    const freed = tryWith(...changesOf(kept), new Map([[use.root, range]]));
    if (!freed) return undefined;
    const [partial] = editsFor((other) => (other === use ? chosenVersion(freed, use.root) : undefined));
    if (!partial || kept.some(({ requirements }) => requirements.has(use.root))) continue;
    const verified = tryWith(...changesOf([...kept, partial]));
    if (!verified) return undefined;
    if (verified.status === "resolved") kept.push(partial);
  }

  const result = tryWith(...changesOf(kept));
  if (!result) return undefined;
  if (result.status === "unknown")
    return { edits: [], upgraded: [], heldBack: [], unknownReason: result.reason };

  const heldBack: UpgradePlan["heldBack"][number][] = [];
  for (const use of outdated) {
    const newest = goalOf(use);
    const isChanged = kept.some(({ requirements }) => requirements.has(use.root));
    if (!newest || (isChanged && !isNewer(newest, chosenVersion(result, use.root)))) continue;
    const forced = tryWith(...changesOf(kept), new Map([[use.root, [newest.text]]]));
    if (!forced) return undefined;
    const reason =
      forced.status === "conflict"
        ? describeConflict(forced.conflict)
        : forced.status === "unknown"
          ? `podls cannot tell whether it resolves: ${forced.reason}.`
          : "Its requirement is computed, shared with another pod or written in another file, so change it by hand.";
    heldBack.push({ name: use.root, newest: newest.text, reason });
  }

  const upgraded = changesOf(kept).flatMap((change) =>
    [...change].map(([name, requirements]): UpgradedPod => {
      const use = uses.find(({ root }) => root === name);
      return {
        name,
        from: {
          requirement: use?.written.requirements.map(textOf).join(", ") ?? "",
          version: use?.versionStatus.current?.text,
        },
        to: { requirement: requirements.join(", "), version: chosenVersion(result, name)?.text },
      };
    }),
  );
  return {
    edits: withLineEndsOf(
      text,
      kept.flatMap(({ edits }) => edits),
    ),
    upgraded,
    heldBack,
  };
}
