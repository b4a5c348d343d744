// Raises a Podfile's requirements as far as they resolve together, for `podls upgrade`.
// Nothing here waits: an answer is undefined while a resolution is under way.

import type { Project } from "../../base/query/project.js";
import { withLineEndsOf } from "../../base/text/line-ends.js";
import type { TextEdit } from "../../base/text/span.js";
import { describeConflict } from "../../install/conflict-messages.js";
import type { Resolution } from "../../install/resolver/index.js";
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
  readonly heldBack: readonly HeldBackPod[];
  /** Why nothing could be verified. */
  readonly unknownReason?: string;
}

export interface UpgradedPod {
  readonly name: string;
  readonly from: { readonly requirement: string; readonly version: string | undefined };
  readonly to: { readonly requirement: string; readonly version: string | undefined };
}

interface HeldBackPod {
  readonly name: string;
  readonly newest: string;
  readonly reason: string;
}

interface Upgrade {
  readonly project: Project;
  readonly path: string;
  readonly text: string;
  /** The lines of all published pods. */
  readonly lines: readonly SpecRepoDependency[];
  /** The version that each outdated pod should reach, by its first line. */
  readonly goals: ReadonlyMap<SpecRepoDependency, Version>;
}

const NOTHING: UpgradePlan = { edits: [], upgraded: [], heldBack: [] };

export function planUpgrade(
  project: Project,
  path: string,
  request: UpgradeRequest,
): UpgradePlan | undefined {
  const text = project.read(path).text ?? "";
  const lines = specRepoDependenciesAt(project, path).filter(({ statement }) => statement.reach === "taken");
  const upgrade = { project, path, text, lines, goals: goalsOf(lines, request) };
  if (upgrade.goals.size === 0) return NOTHING;

  const kept = editsThatResolve(upgrade);
  const result = kept && resolveWith(upgrade, kept);
  if (!kept || !result) return undefined;
  if (result.status === "unknown") return { ...NOTHING, unknownReason: result.reason };
  const heldBack = heldBackPods(upgrade, kept, result);
  const edits = withLineEndsOf(
    text,
    kept.flatMap((each) => each.edits),
  );
  return heldBack && { edits, upgraded: upgradedPods(upgrade, kept, result), heldBack };
}

function goalsOf(lines: Upgrade["lines"], { pods, keepsMajor }: UpgradeRequest): Upgrade["goals"] {
  const goals = new Map<SpecRepoDependency, Version>();
  for (const line of lines) {
    const isFirst = line === lines.find(({ root }) => root === line.root);
    const isWanted = pods.length === 0 || pods.includes(line.root);
    const goal = keepsMajor ? newestOfMajorVersion(line) : line.latest;
    if (isFirst && isWanted && goal && isNewer(goal, line.versionStatus.current)) goals.set(line, goal);
  }
  return goals;
}

function editsThatResolve(upgrade: Upgrade): RequirementEdit[] | undefined {
  const { project, path, text, lines, goals } = upgrade;
  const editsFor = (versions: ReadonlyMap<SpecRepoDependency, Version | undefined>) =>
    requirementEdits(text, lines, (line) => upgradedRequirement(line, versions.get(line)));
  const wanted = editsFor(goals);
  const fitting = resolvableSubset(
    project,
    path,
    wanted.map(({ requirements }) => requirements),
  );
  if (!fitting) return undefined;
  const kept = wanted.filter(({ requirements }) => [...requirements.keys()].every((pod) => fitting.has(pod)));

  // A pod that cannot reach its goal goes as far as it can beside the others.
  for (const [line, goal] of goals) {
    if (changes(kept, line)) continue;
    const range = [`> ${line.versionStatus.current?.text}`, `<= ${goal.text}`];
    const freed = resolveWith(upgrade, kept, new Map([[line.root, range]]));
    if (!freed) return undefined;
    const [partial] = editsFor(new Map([[line, chosenVersion(freed, line.root)]]));
    if (!partial) continue;
    const verified = resolveWith(upgrade, [...kept, partial]);
    if (!verified) return undefined;
    if (verified.status === "resolved") kept.push(partial);
  }
  return kept;
}

function heldBackPods(
  upgrade: Upgrade,
  kept: readonly RequirementEdit[],
  result: Resolution,
): HeldBackPod[] | undefined {
  const pods: HeldBackPod[] = [];
  for (const [line, goal] of upgrade.goals) {
    if (changes(kept, line) && !isNewer(goal, chosenVersion(result, line.root))) continue;
    const forced = resolveWith(upgrade, kept, new Map([[line.root, [goal.text]]]));
    if (!forced) return undefined;
    pods.push({ name: line.root, newest: goal.text, reason: reasonIn(forced) });
  }
  return pods;
}

/** `forced` is the resolution with the pod at its goal. */
function reasonIn(forced: Resolution): string {
  if (forced.status === "conflict") return describeConflict(forced.conflict);
  if (forced.status === "unknown") return `podls cannot tell whether it resolves: ${forced.reason}.`;
  return "Its requirement is computed, shared with another pod or written in another file, so change it by hand.";
}

function upgradedPods(
  { lines }: Upgrade,
  kept: readonly RequirementEdit[],
  result: Resolution,
): UpgradedPod[] {
  const changed = kept
    .flatMap(({ requirements }) => [...requirements])
    .sort(([a], [b]) => a.localeCompare(b, "en"));
  return changed.map(([name, requirements]) => {
    const line = lines.find(({ root }) => root === name);
    const requirement = line?.written.requirements.map(textOf).join(", ") ?? "";
    return {
      name,
      from: { requirement, version: line?.versionStatus.current?.text },
      to: { requirement: requirements.join(", "), version: chosenVersion(result, name)?.text },
    };
  });
}

function resolveWith(
  { project, path }: Upgrade,
  edits: readonly RequirementEdit[],
  more: RequirementChange = new Map(),
): Resolution | undefined {
  const requirements = new Map([...edits.flatMap((edit) => [...edit.requirements]), ...more]);
  return resolutionWith(project, path, { requirements });
}

function changes(edits: readonly RequirementEdit[], { root }: SpecRepoDependency): boolean {
  return edits.some(({ requirements }) => requirements.has(root));
}
