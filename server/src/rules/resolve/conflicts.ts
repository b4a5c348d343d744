// CocoaPods prints one heading for nearly all conflicts. Each has its own cause and remedy, so each has its
// own code.

import { describeChain, explain } from "../../install/conflict-messages.js";
import { packagesBehind } from "../../install/package-messages.js";
import {
  compareSystems,
  highestFirst,
  needsOfScriptPods,
  needsOfSkippedPods,
} from "../../install/platform-needs.js";
import { lowPlatformFinding } from "./low-platform.js";
import { originOf, type Prediction } from "../../install/prediction.js";
import type { Conflict } from "../../install/resolver/index.js";
import { canBeSatisfied } from "../../versions/range.js";
import { parseRequirements } from "../../versions/requirement.js";
import { defineRule, type Finding, type Rule } from "../rule.js";
import { CONFLICT_EXAMPLES } from "./conflict-examples.js";
import { fixesFor } from "./remedy-fixes.js";
import { predictions } from "./inputs.js";

export const conflicts: readonly Rule[] = [
  ruleFor("version-conflict", "No choice of versions meets the requirements of all pods.", [
    "version-conflict",
    "no-combination",
  ]),
  ruleFor("deployment-target", "Every matching version needs a higher deployment target.", [
    "deployment-target",
  ]),
  ruleFor("unsupported-platform", "A pod that is needed does not support the target's platform.", [
    "platform-unsupported",
  ]),
  ruleFor("prerelease-only", "Only prereleases match, and no requirement names one.", ["prerelease-only"]),
  ruleFor("lockfile-pin", "Podfile.lock holds a pod at a version that no longer works.", [
    "lockfile-pin",
    "locked-version-missing",
  ]),
  ruleFor("missing-dependency", "A pod needs another pod, version or subspec that no source has.", [
    "no-such-pod",
    "no-such-version",
    "no-such-subspec",
  ]),
  ruleFor(
    "broken-podspec",
    "A podspec that is needed has a cycle, a missing default subspec, or a dependency on a test spec.",
    ["cycle", "missing-default-subspec", "test-spec-dependency"],
  ),
];

function ruleFor(
  name: keyof typeof CONFLICT_EXAMPLES,
  summary: string,
  kinds: readonly Conflict["kind"][],
): Rule {
  return defineRule({
    id: `resolve/${name}`,
    severity: "error",
    summary,
    explanation: "`pod install` fails. Each remedy that podls offers has been verified by resolving again.",
    ...CONFLICT_EXAMPLES[name],
    on: predictions,

    *check(prediction) {
      const { resolution } = prediction;
      if (resolution.status !== "conflict") return;
      const { conflict } = resolution;
      const lowPlatform = lowPlatformOfScripts(prediction, conflict);
      if (!kinds.includes(lowPlatform ? "deployment-target" : conflict.kind)) return;
      if (lowPlatform) yield lowPlatform;
      else if (!isReportedElsewhere(prediction, conflict)) yield* findingFor(prediction, conflict);
    },
  });
}

/** Scripts add many pods with the same need, and Expo's leaves out those whose need is not met. */
function lowPlatformOfScripts(prediction: Prediction, conflict: Conflict): Finding | undefined {
  const { request, remedies } = prediction;
  const target = conflict.chains[0] && originOf(prediction, conflict.chains[0]).target;
  if (!target || !request.followed) return undefined;
  const skipped = needsOfSkippedPods(request, target);
  const isSkipped = conflict.kind.startsWith("no-such") && skipped.some(({ pod }) => pod === conflict.pod);
  if (conflict.kind !== "deployment-target" && !isSkipped) return undefined;
  const [highest, ...others] = highestFirst([...needsOfScriptPods(request, target), ...skipped]);
  if (!highest) return undefined;
  const verified = remedies.flatMap((remedy) => (remedy.kind === "raise-platform" ? remedy.to : []));
  const to = [highest.needed, ...verified].sort(compareSystems).at(-1);
  return lowPlatformFinding(request, target, [highest, ...others], to);
}

function findingFor(prediction: Prediction, conflict: Conflict): Finding[] {
  const starts = conflict.chains.flatMap((chain) => {
    const { requested, target } = originOf(prediction, chain);
    return requested ? { chain, requested, target } : [];
  });
  const changeable = new Set(
    prediction.remedies.flatMap((remedy) => (remedy.kind === "change-requirement" ? remedy.pod : [])),
  );
  const main =
    starts.findLast(({ requested }) => changeable.has(requested.name.replace(/\/.*/, ""))) ?? starts.at(-1);
  if (!main) return [];
  const platformLine = /platform|deployment/.test(conflict.kind) ? main.target?.platformLine : undefined;
  const related = [
    ...starts
      .filter(({ requested }) => requested.at !== main.requested.at)
      .map(({ requested, chain }) => ({ at: requested.at, message: describeChain(chain) })),
    ...(platformLine ? [{ at: platformLine.statement.at, message: "The platform is set here." }] : []),
  ];
  const fixes = prediction.remedies.flatMap((remedy) => fixesFor(prediction, remedy, main.requested));
  const packages = [...packagesBehind(prediction.request, conflict).values()];
  return [{ at: main.requested.at, message: explain(prediction, conflict), related, fixes, packages }];
}

/** A mistake in a single `pod` line is reported by a rule that does not wait for the resolver. */
function isReportedElsewhere(prediction: Prediction, { kind, chains }: Conflict): boolean {
  const pods = chains.map((chain) =>
    chain.steps.length === 1 ? originOf(prediction, chain).requested?.pod : undefined,
  );
  if (pods.includes(undefined)) return false;
  if (kind === "version-conflict")
    return !canBeSatisfied(
      parseRequirements(chains.flatMap(({ dependency }) => dependency.requirements)) ?? [],
    );
  const isLocal = pods[0]?.origin.kind === "path" || pods[0]?.origin.kind === "podspec";
  if (kind.startsWith("no-such")) return pods[0]?.origin.kind !== "download";
  const hasLine = chains[0] && originOf(prediction, chains[0]).target?.platformLine !== undefined;
  return isLocal && hasLine === true && (kind === "deployment-target" || kind === "platform-unsupported");
}
