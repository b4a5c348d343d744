// One finding for all the deployment targets of a podspec that are too low.

import { listOf } from "../../base/text/words.js";
import { deploymentTargetOf } from "../../hooks/plan/pod-facts.js";
import { isCertain } from "../../manifests/certainty.js";
import { textOf } from "../../manifests/statement.js";
import type { Platform } from "../../schema/platforms.js";
import type { Finding } from "../rule.js";
import { raiseInPodspec } from "./deployment-targets.js";
import { isFrameworkPlugin, type Library } from "./library.js";
import { deploymentTargetIn, siteOfValue } from "./places.js";
import type { KnownPod } from "./pods.js";

export interface LowPodspec extends Pick<Finding, "at" | "related" | "fixes"> {
  /** This is the platform of the line at `at`. */
  readonly platform: Platform;
  /** These read like "iOS 8.0 and macOS 10.9". */
  readonly declared: string;
  readonly wanted: string;
}

/** `raisedVersionOf` gives the version to ask for instead, or undefined if this one is fine. */
export function lowVersionsIn(
  library: Library,
  raisedVersionOf: (pod: KnownPod, version: string) => string | undefined,
): LowPodspec | undefined {
  const { manifest: podspec, builds } = library;
  const all = builds.flatMap((pod) => {
    const version = deploymentTargetOf(pod);
    const raised = version && raisedVersionOf(pod, version);
    const written = raised ? deploymentTargetIn(podspec, pod) : undefined;
    return raised && written && isCertain(written)
      ? { platform: pod.platform, raised, written, at: siteOfValue(written) }
      : [];
  });
  const lines = [...new Map(all.map((line) => [line.at.start, line])).values()];
  const [first, ...others] = lines.sort((a, b) => a.at.start - b.at.start);
  if (!first || isFrameworkPlugin(library)) return undefined;

  const systems = (versionOf: (line: (typeof lines)[number]) => string): string =>
    listOf([...new Set(lines.map((line) => `${line.platform.display} ${versionOf(line)}`))]);
  const wanted = systems(({ raised }) => raised);
  const changes = lines.map(({ written, raised }) => raiseInPodspec(podspec, written, raised)[0]);
  const edits = changes.flatMap((fix) => (fix && "edits" in fix ? fix.edits : []));
  return {
    at: first.at,
    platform: first.platform,
    declared: systems(({ written }) => textOf(written) ?? "without a version"),
    wanted,
    related: others.map(({ at }) => ({ at, message: "This version is too low as well." })),
    fixes: changes.includes(undefined) ? [] : [{ title: `Ask for ${wanted}`, edits }],
  };
}
