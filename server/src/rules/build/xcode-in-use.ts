// Which Xcode builds a project, and so how much a problem matters that only some releases have.

import { join } from "pathe";
import { ancestors } from "../../base/paths.js";
import { cached, type Project } from "../../base/query/project.js";
import type { Location } from "../../base/text/span.js";
import { confinedTo } from "../../base/trust/confined.js";
import { highestVersion } from "../../hooks/plan/pod-facts.js";
import type { ManifestBase } from "../../manifests/manifest.js";
import type { XcodeProject } from "../../manifests/xcode/index.js";
import { OLDEST_XCODE_IN_USE, XCODE_RELEASES, type XcodeBreakage } from "../../schema/xcode.js";
import { isBelow } from "./versions.js";

export interface XcodeInUse {
  readonly version: string;
  /** If this is false, the Xcode may also be a newer one. */
  readonly isExact: boolean;
  /** This is the place that tells, unless it is the `xcode` setting. */
  readonly at?: Location;
}

/** An Xcode that the project shows no sign of is worth only a note. */
export type BuildSeverity = "warning" | "information";

/** Generators write numbers such as 9999, so that Xcode never offers an upgrade. */
const HIGHEST_REAL_UPGRADE_CHECK = 4000;

export function xcodeInUse(
  project: Project,
  { path, directory }: ManifestBase,
  projects: readonly XcodeProject[],
): XcodeInUse {
  const { xcode: chosen } = project.settings(path);
  if (chosen) return { version: chosen, isExact: true };
  return (
    versionFileAbove(project, directory) ??
    projects.flatMap(signsIn).reduce((a, b) => (isBelow(a.version, b.version) ? b : a), {
      version: OLDEST_XCODE_IN_USE,
      isExact: false,
    })
  );
}

/** Returns undefined if the problem does not concern the project. */
export function severityOf(xcode: XcodeInUse, breakage: XcodeBreakage): BuildSeverity | undefined {
  const release = XCODE_RELEASES.find(({ breaks }) => breaks?.includes(breakage));
  return release && severitySince(xcode, release.version);
}

/** A project that may be built with a newer Xcode hears of the very next one, but not of those further off. */
export function severitySince({ version, isExact }: XcodeInUse, since: string): BuildSeverity | undefined {
  if (!isBelow(version, since)) return "warning";
  const next = XCODE_RELEASES.find((release) => isBelow(version, release.version));
  return !isExact && next?.version === since ? "information" : undefined;
}

/** fastlane and xcodes read this file. It may hold a beta's name, or a requirement such as `>= 16`. */
const versionFileAbove = cached((project, directory): XcodeInUse | undefined => {
  const confined = confinedTo(project, directory);
  for (const folder of ancestors(directory)) {
    const path = join(folder, ".xcode-version");
    const { text = "" } = confined.read(path);
    const [whole, operator, version] =
      /^\s{0,9}([~>=]{0,2}) ?(?:Xcode )?(\d\d?(?:\.\d\d?)?)(?!\d)/i.exec(text) ?? [];
    if (whole && version) {
      const isExact = !operator?.startsWith(">");
      const lowest = isExact ? version : highestVersion([version, OLDEST_XCODE_IN_USE]);
      return { version: lowest ?? version, isExact, at: { path, start: 0, end: whole.length } };
    }
    if (project.status(join(folder, ".git"))) break;
  }
  return undefined;
});

function signsIn({ lastUpgradeCheck: check, objectVersion: format }: XcodeProject): XcodeInUse[] {
  const signs: XcodeInUse[] = [];
  if (check && check.value < HIGHEST_REAL_UPGRADE_CHECK) {
    const version = `${Math.floor(check.value / 100)}.${Math.floor(check.value / 10) % 10}`;
    signs.push({ version, isExact: false, at: check.location });
  }
  const opener =
    format && XCODE_RELEASES.find(({ projectFormats }) => projectFormats?.includes(format.value));
  if (opener) signs.push({ version: opener.version, isExact: false, at: format.location });
  return signs;
}
