import type { Project } from "../../base/query/project.js";
import { locate, type Location } from "../../base/text/span.js";
import { listOf } from "../../base/text/words.js";
import { bundleOf, isBefore, releasedGem } from "../../install/bundle.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import type { XcodeBreakage } from "../../schema/xcode.js";
import { defineRule } from "../rule.js";
import { type App, apps, hooksMention, isLeftToHook, targetLine } from "./app.js";
import { SWIFT_POD } from "./example-pod.js";
import { compilesSources, hasSwift, type KnownPod, textsOf } from "./pods.js";
import { severityOf } from "./xcode-in-use.js";

/** This is something that an old CocoaPods generates and a newer Xcode fails on. */
interface Defect {
  readonly fixedIn: string;
  readonly breakage: XcodeBreakage;
  /** Only this release of the Xcodeproj gem has it. */
  readonly xcodeproj?: string;
  /** This completes "… fail". */
  readonly subject: string;
  readonly words: string;
  /** Tells whether the app has what it takes, and no workaround. */
  affects(app: App, project: Project): boolean;
}

const DEFECTS: readonly Defect[] = [
  {
    fixedIn: "1.16.0",
    breakage: "sandboxed-scripts",
    xcodeproj: "1.26.0",
    subject: "the pods' scripts",
    words: "Sandbox: rsync deny",
    affects: (app) =>
      app.podTargets.some((it) => hasScripts(it.pod) && !isLeftToHook(it, "ENABLE_USER_SCRIPT_SANDBOXING")) &&
      !hooksMention(app, /SCRIPT_SANDBOXING/),
  },
  {
    fixedIn: "1.13.0",
    breakage: "dt-toolchain-dir",
    subject: "Swift pods",
    words: "DT_TOOLCHAIN_DIR cannot be used to evaluate LIBRARY_SEARCH_PATHS",
    affects: (app, project) =>
      app.podTargets.some(
        (it) => !isLeftToHook(it, "LIBRARY_SEARCH_PATHS") && hasSwift(project, app.manifest, it.pod),
      ) && !hooksMention(app, /TOOLCHAIN_DIR/),
  },
  {
    fixedIn: "1.12.1",
    breakage: "relative-framework-links",
    subject: "archives with dynamic frameworks",
    words: "rsync error: some files could not be transferred",
    affects: (app) =>
      app.podTargets.some(
        (it) =>
          it.pod.buildType === "dynamic_framework" &&
          compilesSources(it.pod) &&
          !it.mayHaveChanged("scripts"),
      ) && !hooksMention(app, /readlink|-frameworks\.sh/),
  },
  {
    fixedIn: "1.12.0",
    breakage: "signed-resource-bundles",
    subject: "resource bundles on a device",
    words: "requires a development team",
    affects: (app) =>
      app.targets.some(
        (it) =>
          it.kind === "resource-bundle" &&
          it.pod?.platform?.name !== "osx" &&
          !isLeftToHook(it, "CODE_SIGNING_ALLOWED"),
      ) && !hooksMention(app, /CODE_SIGN|DEVELOPMENT_TEAM/),
  },
];

const gemfileLock = (version: string): string => `GEM\n  specs:\n    cocoapods (${version})`;

export const oldCocoaPods = defineRule({
  id: "build/old-cocoapods",
  severity: "warning",
  summary: "Gemfile.lock pins a CocoaPods whose projects the Xcode in use cannot build.",
  explanation:
    "Swift pods need CocoaPods 1.13.0, archives with dynamic frameworks 1.12.1, and resource bundles 1.12.0. With Xcodeproj 1.26.0, pods that run scripts need 1.16.0. Without a Gemfile.lock, podls goes by the release that wrote Podfile.lock, and gives a note.",
  example: {
    given: "Charts is written in Swift.",
    specs: { Charts: SWIFT_POD },
    files: { Podfile: "pod 'Charts'" },
    wrong: { "Gemfile.lock": gemfileLock("1.12.1") },
    right: { "Gemfile.lock": gemfileLock("1.17.0") },
  },
  toolOutput: [
    "DT_TOOLCHAIN_DIR cannot be used to evaluate",
    "rsync error: some files could not be transferred",
    'Signing for "{bundle}" requires a development team',
  ],
  on: apps,

  *check(app, project) {
    const used = cocoaPodsOf(project, app);
    const target = app.targets.find(({ kind }) => kind === "aggregate");
    if (!used || !target) return;
    const defects = DEFECTS.filter(
      (defect) =>
        isBefore(used.version, defect.fixedIn) &&
        (defect.xcodeproj ?? used.xcodeproj) === used.xcodeproj &&
        severityOf(app.xcode, defect.breakage) === "warning" &&
        defect.affects(app, project),
    );
    const [first] = defects;
    if (!first) return;
    const release = `CocoaPods ${used.version}${first.xcodeproj ? ` and Xcodeproj ${first.xcodeproj}` : ""}`;
    const failures = listOf(defects.map(({ subject, words }) => `${subject} fail with "${words}"`));
    yield {
      at: targetLine(app, target),
      severity: used.isPinned ? "warning" : "information",
      message: used.isPinned
        ? `Gemfile.lock pins ${release}, with which ${failures}. Run bundle update cocoapods to get ${first.fixedIn} or later.`
        : `Podfile.lock was written by ${release}, with which ${failures}. Install with ${first.fixedIn} or later.`,
      related: [{ at: used.at, message: "The version is here." }],
    };
  },
});

/** A Podfile.lock from a newer release shows that the team runs `pod` without the bundle. */
function cocoaPodsOf(
  project: Project,
  { manifest }: App,
): { version: string; at: Location; isPinned: boolean; xcodeproj?: string } | undefined {
  const bundle = bundleOf(project, manifest);
  const lockfile = lockfileOf(project, manifest);
  const writer = lockfile?.cocoapodsVersion;
  if (bundle && !isBefore(bundle.cocoapods.version, writer?.text ?? "0")) {
    const gem = releasedGem(bundle, "cocoapods");
    const xcodeproj = releasedGem(bundle, "xcodeproj")?.version;
    return gem && { version: gem.version, at: gem.location, isPinned: true, xcodeproj };
  }
  return writer && { version: writer.text, at: locate(lockfile.path, writer.span), isPinned: false };
}

/** CocoaPods unpacks an XCFramework with a script. */
function hasScripts(pod: KnownPod): boolean {
  const hasPhases = pod.specs.some(
    (spec) => effectiveValue(spec, "script_phases", pod.platform.name) !== undefined,
  );
  return hasPhases || textsOf(pod, "vendored_frameworks").some((path) => path.endsWith(".xcframework"));
}
