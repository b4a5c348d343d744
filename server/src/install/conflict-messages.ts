// Describes a conflict and its remedies in words.

import { dirname, relative } from "pathe";
import { closestWord, counted, didYouMean, listOf } from "../base/text/words.js";
import { displayOf } from "../schema/platforms.js";
import { describePackages } from "./package-messages.js";
import type { Prediction } from "./prediction.js";
import type { Remedy } from "./remedies.js";
import type { Chain, Conflict } from "./resolver/index.js";

const MAX_LISTED = 4;
const [HOUR, DAY] = [3_600_000, 86_400_000];

/** Matches the conflicts that a newer index could remove. */
const DECIDED_BY_INDEX = /^(no-such|version-conflict|locked-version-missing|prerelease-only)/;

export function explain(prediction: Prediction, conflict: Conflict): string {
  const { remedies, unconfirmedAge } = prediction;
  const ways = remedies.map((remedy) => describeRemedy(prediction, remedy));
  const advice = ways.length > 0 ? ` To fix it, ${ways.join(", or ")}.` : "";
  return (
    (describeStoredPodspec(prediction, conflict) ?? describeConflict(conflict)) +
    describePackages(prediction.request, conflict) +
    advice +
    (DECIDED_BY_INDEX.test(conflict.kind) ? describeAge(unconfirmedAge) : "")
  );
}

/** The lockfile pins a `:podspec` pod too, although only its one new version can be had. */
function describeStoredPodspec({ request }: Prediction, conflict: Conflict): string | undefined {
  const loaded = request.followed?.podspecs.get(conflict.pod);
  if (!("locked" in conflict) || loaded?.pod.origin.kind !== "podspec") return undefined;
  return `${conflict.pod} is now version ${loaded.spec?.version}, but Podfile.lock holds it at ${conflict.locked}, so CocoaPods refuses it as differing from the version stored in Pods/Local Podspecs.`;
}

export function describeConflict(conflict: Conflict): string {
  const { pod, chains } = conflict;
  const [first] = chains;
  const all = [...new Set(chains.map(describeChain))].slice(0, MAX_LISTED).join("; ");
  const route = first && first.steps.length > 1 ? ` It comes in through ${describeChain(first)}.` : "";
  const platform = displayOf(first?.target.platform);
  switch (conflict.kind) {
    case "no-such-pod":
      return `No spec repo in use has a pod named ${pod}.${route}`;
    case "no-such-version":
      return conflict.external
        ? `${pod} is version ${conflict.available[0]}, which does not meet ${all}.`
        : `No version of ${pod} meets ${all}. The newest are ${listOf(conflict.available.slice(0, 3))}.`;
    case "version-conflict":
      return `No single version of ${pod} meets all of: ${all}.`;
    case "no-combination":
      return `Every version of ${pod} rules out another pod that is needed: ${all}.`;
    case "lockfile-pin":
      return `Podfile.lock holds ${pod} at ${conflict.locked}, which does not meet ${all}.`;
    case "locked-version-missing":
      return `Podfile.lock holds ${pod} at ${conflict.locked}, which no spec repo in use has.${route}`;
    case "prerelease-only":
      return `Only prereleases of ${pod} fit, and CocoaPods takes one only when a requirement names it, as in '${conflict.version}'.${route}`;
    case "no-such-subspec": {
      const meant = closestWord(conflict.subspec, conflict.available);
      return `${pod} ${conflict.version} has no subspec ${conflict.subspec}.${didYouMean(meant)}${route}`;
    }
    case "missing-default-subspec":
      return `${pod} ${conflict.version} names a default subspec, ${conflict.subspec}, that it does not have.${route}`;
    case "platform-unsupported":
      return `${conflict.spec} ${conflict.version} does not support ${platform}, only ${listOf(conflict.supported.map(displayOf))}.${route}`;
    case "deployment-target":
      return `${conflict.spec} ${conflict.version} needs ${platform} ${conflict.needed}, but the deployment target is ${first?.target.deploymentTarget}.${route}`;
    case "cycle":
      return `These pods depend on each other in a circle: ${[...conflict.specs, conflict.specs[0]].join(" → ")}.`;
    case "test-spec-dependency":
      return `${conflict.dependent} depends on ${conflict.spec}, which is ${conflict.specKind === "app" ? "an app" : "a test"} spec.`;
  }
}

/** Describes a chain as "A (~> 1.0) 1.4.0 → B (= 2.0)". */
export function describeChain({ steps }: Chain): string {
  const parts = steps.map(({ name, requirement, version, locked }) =>
    version
      ? `${name} ${version}${locked ? " (locked)" : ""}`
      : requirement
        ? `${name} (${requirement})`
        : name,
  );
  return steps.length > 1 ? parts.join(" → ") : `${parts.join("")} in the Podfile`;
}

export function describeRemedy({ request }: Prediction, remedy: Remedy): string {
  switch (remedy.kind) {
    case "raise-platform":
      return `raise the platform to ${displayOf(remedy.target.platform)} ${remedy.to}`;
    case "change-requirement":
      return `change ${remedy.pod} to '${remedy.to}'`;
    case "add-local-pod":
      return `add ${remedy.pod} from ${relative(request.podfile.directory, dirname(remedy.podspec)) || "."}`;
    case "update":
      return `run pod update ${remedy.pods.join(" ")}`;
  }
}

/** Returns a sentence with a space before it, or nothing for an index that is fresh. */
export function describeAge(age: number | undefined): string {
  if (age === undefined || age < HOUR) return "";
  const words =
    age < 2 * DAY ? counted(Math.floor(age / HOUR), "hour") : counted(Math.floor(age / DAY), "day");
  return ` The index on this machine is ${words} old.`;
}
