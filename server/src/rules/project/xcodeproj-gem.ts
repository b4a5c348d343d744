// Whether the Xcodeproj gem that will read the project can cope with something in it.

import type { Project } from "../../base/query/project.js";
import { bundleOf, isBefore, releasedGem } from "../../install/bundle.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import type { Obstacle } from "../../manifests/xcode/index.js";
import type { Finding } from "../rule.js";

/** These are the newest releases whose limits podls knows. */
const LATEST_XCODEPROJ = "1.28.1";
const LATEST_COCOAPODS = "1.17.0";

/** Some Podfiles work around these limits by patching the gem. */
const PATCHES_GEM = /\b(?:module|class) +(?:::)?Xcodeproj\b|Xcodeproj::Constants|Xcodeproj[\w:]*\.class_eval/;

/** Returns what to report about an obstacle in the named project, or undefined if the gem may cope with it. */
export function verdictOn(
  project: Project,
  podfile: Podfile,
  projectName: string,
  { description, workaround, since, isOnlyForSaving, location }: Obstacle,
): Omit<Finding, "at"> | undefined {
  if (PATCHES_GEM.test(podfile.text)) return undefined;
  const subject = `${projectName} has ${description}`;
  const inProject = { at: location, message: "It is here in the project." };
  const bundle = bundleOf(project, podfile);
  if (!bundle) {
    const writer = lockfileOf(project, podfile)?.cocoapodsVersion?.text;
    if (since || (writer && isBefore(LATEST_COCOAPODS, writer))) return undefined;
    return {
      severity: "warning",
      message: `${subject}, which crashes CocoaPods up to ${LATEST_COCOAPODS}. To install, ${workaround}.`,
      related: [inProject],
    };
  }

  const gem = releasedGem(bundle, "xcodeproj");
  if (!gem || (since ? !isBefore(gem.version, since) : isBefore(LATEST_XCODEPROJ, gem.version)))
    return undefined;
  const advice = since
    ? `Run bundle update xcodeproj to get ${since} or newer, or ${workaround}.`
    : `So do all releases up to ${LATEST_XCODEPROJ}. To install, ${workaround}.`;
  return {
    severity: bundle.isBypassed || isOnlyForSaving ? "warning" : "error",
    message: `${subject}, and the xcodeproj ${gem.version} in Gemfile.lock crashes on that. ${advice}`,
    related: [inProject, { at: gem.location, message: "The bundle's version." }],
  };
}
