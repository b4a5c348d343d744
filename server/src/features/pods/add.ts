// Adding a pod to a Podfile, for `podls add` and the editor's "Add Pod".

import type { Project } from "../../base/query/project.js";
import { withLineEndsOf } from "../../base/text/line-ends.js";
import { linesOf } from "../../base/text/line-index.js";
import type { TextEdit } from "../../base/text/span.js";
import { closestWord, didYouMean, listOf } from "../../base/text/words.js";
import { type Addition, additionTo } from "../../install/addition.js";
import { describeConflict } from "../../install/conflict-messages.js";
import { externalPodsOf } from "../../install/resolvable.js";
import { chosenVersion } from "../../install/simulation.js";
import { rootName } from "../../manifests/pod-name.js";
import { type Podfile, podfileAt, type Target } from "../../manifests/podfile/index.js";
import { isAbstract, labelOf, podProviders, podsOf } from "../../manifests/podfile/inheritance.js";
import { catalogFor } from "../../published/sources.js";
import { parseRequirements } from "../../versions/requirement.js";
import { insertPod } from "./insert-pod.js";

export interface AddRequest {
  /** With any subspec. */
  readonly name: string;
  /** By default, one for the newest version that fits. */
  readonly requirements?: readonly string[];
  /** By default, the app's, if there is no doubt which that is. */
  readonly target?: string;
}

export type AddPlan = PlannedAddition | { readonly status: "refused"; readonly message: string };

export interface PlannedAddition {
  /** What `pod install` would do after the edit. */
  readonly status: "resolved" | "conflict" | "unknown";
  /** Sentences on the conflict, or on what was not verified. Empty if all is well. */
  readonly message: string;
  readonly edits: readonly TextEdit[];
  readonly requirements: readonly string[];
  readonly version: string | undefined;
  /** Undefined for the top level of the Podfile. */
  readonly target: string | undefined;
}

const POD_NAME = /^[^\s/\p{Cc}]+(\/[^/\p{Cc}]+)*$/u;

/** Never waits: undefined while the pod is being looked up and tried. */
export function planAddition(project: Project, path: string, request: AddRequest): AddPlan | undefined {
  const { name } = request;
  const podfile = podfileAt(project, path);
  if (!podfile) return refused("The Podfile cannot be read.");
  if (podfile.evaluation.file.problems.length > 0)
    return refused("The Podfile has a syntax error. Fix that first.");
  if (!POD_NAME.test(name)) return refused(`'${name}' is not the name of a pod.`);
  if (request.requirements && !parseRequirements(request.requirements))
    return refused(`'${request.requirements.join(", ")}' is not a requirement. Write one such as '~> 1.2'.`);
  const target = chooseTarget(podfile, request.target);
  if (typeof target === "string") return refused(target);
  const owner = target.parent ? `The target ${target.name}` : "The Podfile";
  const existing = podsOf(target).find(({ names }) => names?.includes(name));
  if (existing)
    return refused(
      `${owner} already has ${name}, on line ${linesOf(project, path).lineAt(existing.nameAt.start) + 1}.`,
    );

  const listing = catalogFor(project, podfile).versions(rootName(name), { confirm: true });
  if (listing.kind === "unknown" && listing.pending) return undefined;
  const targets = podfile.targets.filter((each) => podProviders(each).includes(target)).map(labelOf);
  // The version of a pod from a folder or from Git is not for this line to choose.
  const requirements =
    request.requirements ?? (externalPodsOf(project, path).has(rootName(name)) ? [] : undefined);
  const addition = additionTo(project, path, { name, requirements, targets });
  if (!addition) return undefined;

  const edit = insertPod(podfile, target, name, addition.requirements);
  if (!edit)
    return refused(`${owner} has no do … end block of its own in the Podfile, so add the pod by hand.`);
  return {
    status: addition.resolution.status,
    message: describeOutcome(project, podfile, addition),
    edits: withLineEndsOf(podfile.text, [edit]),
    requirements: addition.requirements,
    version: chosenVersion(addition.resolution, rootName(name))?.text,
    target: target.parent && target.name,
  };
}

/** The targets that a pod can be added to by name, the likeliest first. */
export function targetChoices(podfile: Podfile): Target[] {
  const named = podfile.targets.filter(({ parent, name, reach }) => parent && name && reach === "taken");
  return [...named.filter(isMainTarget), ...named.filter((target) => !isMainTarget(target))];
}

/** Returns the reason if there is no such target, or no obvious one. */
function chooseTarget(podfile: Podfile, name: string | undefined): Target | string {
  const choices = targetChoices(podfile);
  const names = listOf(
    choices.map((target) => target.name ?? ""),
    "or",
  );
  if (name !== undefined) {
    const advice = choices.length > 0 ? ` Choose ${names}.` : "";
    return choices.find((target) => target.name === name) ?? `The Podfile has no target ${name}.${advice}`;
  }
  if (podfile.targets.length === 1) return podfile.root;
  const [only, other] = choices.length === 1 ? choices : choices.filter(isMainTarget);
  if (only && !other) return only;
  return choices.length > 0
    ? `Name the target to add it to: ${names}.`
    : "podls cannot tell the Podfile's targets.";
}

/** A target that is neither abstract, nor for tests, nor nested in another. */
function isMainTarget(target: Target): boolean {
  for (let above = target.parent; above; above = above.parent) if (!isAbstract(above)) return false;
  return !isAbstract(target) && !/Tests?$/.test(target.name ?? "");
}

function describeOutcome(project: Project, podfile: Podfile, addition: Addition): string {
  const { resolution, incompleteReason, failsAlready } = addition;
  if (resolution.status === "unknown")
    return `podls cannot tell whether it resolves: ${sentence(resolution.reason)}`;
  if (resolution.status === "resolved")
    return incompleteReason
      ? `It resolves with the pods that podls knows of, but ${sentence(incompleteReason)}`
      : "";
  const { conflict } = resolution;
  if (failsAlready) return `pod install fails even without it. ${describeConflict(conflict)}`;
  if (conflict.kind !== "no-such-pod") return describeConflict(conflict);
  const meant = closestWord(conflict.pod, catalogFor(project, podfile).names());
  return describeConflict(conflict) + didYouMean(meant);
}

function sentence(clause: string): string {
  return clause.replace(/\.?$/, ".");
}

function refused(message: string): AddPlan {
  return { status: "refused", message };
}
