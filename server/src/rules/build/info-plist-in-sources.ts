import { basename, extname } from "pathe";
import type { Project } from "../../base/query/project.js";
import type { Fix } from "../../edits/fix.js";
import type { ManifestBase } from "../../manifests/manifest.js";
import { matchesOf } from "../../manifests/patterns/files.js";
import type { Podspec } from "../../manifests/podspec/index.js";
import { type LocatedValue, textOf } from "../../manifests/statement.js";
import { changeString } from "../suggestions.js";
import { hooksMention } from "./app.js";
import { definePodRule } from "./define.js";
import { type Culprit, onPods, patternFor, podsThat } from "./places.js";
import { compilesSources, filesOf, isFramework, type KnownPod } from "./pods.js";

const FAILURE = 'which can fail with "Multiple commands produce Info.plist"';

export const infoPlistInSources = definePodRule({
  id: "build/info-plist-in-sources",
  severity: "information",
  summary: "`source_files` matches an Info.plist, although CocoaPods gives the framework one of its own.",
  explanation:
    "The failure was reported for Xcode 10 and 11. It is a note because later releases were not confirmed.",
  example: {
    files: { "Kit/Sources/Info.plist": "" },
    wrong: { "Kit/Kit.podspec": "s.source_files = 'Sources/**/*'" },
    right: { "Kit/Kit.podspec": "s.source_files = 'Sources/**/*.{h,m}'" },
  },
  toolOutput: ["Multiple commands produce '{pod}.framework/Info.plist'"],

  *inApp(app, project) {
    const pods = app.podTargets
      .filter((target) => plistOf(project, app.manifest, target.pod) && !target.mayHaveChanged("sources"))
      .map(({ pod }) => pod);
    if (pods.length === 0 || hooksMention(app, /Info\\?\.plist/)) return;
    yield {
      ...onPods(project, app, pods, patternIn(project, app.manifest)),
      message: `${podsThat(app, pods, "has", "have")} an Info.plist among the source files, ${FAILURE}. If it does, update to a release that leaves it out.`,
    };
  },

  attributes: ["source_files"],
  *inPodspec({ manifest: podspec, builds }, project) {
    for (const pod of builds) {
      const pattern = patternIn(project, podspec)(podspec, pod);
      if (!pattern) continue;
      yield {
        at: pattern.at,
        message: `This takes an Info.plist for a source file, ${FAILURE}. Name the extensions of the sources.`,
        fixes: nameExtensions(project, podspec, pattern),
      };
    }
  },
});

function plistOf(project: Project, manifest: ManifestBase, pod: KnownPod): string | undefined {
  const files =
    isFramework(pod) && compilesSources(pod) ? filesOf(project, manifest, pod, "source_files") : [];
  return files?.find((path) => basename(path) === "Info.plist");
}

function patternIn(project: Project, manifest: ManifestBase): Culprit {
  return (podspec, pod) => {
    const file = plistOf(project, manifest, pod);
    return file === undefined ? undefined : patternFor(project, "source_files", file)(podspec, pod);
  };
}

/** The narrower pattern must still match every other file. */
function nameExtensions(project: Project, podspec: Podspec, written: LocatedValue): Fix[] {
  const pattern = textOf(written) ?? "";
  const matches = (text: string): readonly string[] =>
    matchesOf(project, podspec, text, "source_files") ?? [];
  const wanted = matches(pattern).filter((path) => basename(path) !== "Info.plist" && extname(path) !== "");
  const extensions = [...new Set(wanted.map((path) => extname(path).slice(1)))].sort();
  const ending = extensions.length > 1 ? `{${extensions.join()}}` : extensions.join();
  const narrower = `${pattern.replace(/\.\*$/, "")}.${ending}`;
  const isExact = wanted.length > 0 && matches(narrower).join() === wanted.join();
  return isExact ? changeString(podspec.text, written, narrower) : [];
}
