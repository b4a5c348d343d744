import type { Project } from "../../base/query/project.js";
import { confinedTo } from "../../base/trust/confined.js";
import { highestVersion, moduleNameOf } from "../../hooks/plan/pod-facts.js";
import { isAbstract } from "../../manifests/podfile/inheritance.js";
import { rootName } from "../../manifests/pod-name.js";
import { defineRule } from "../rule.js";
import { type App, apps, type AppTarget, podTargetsOf, targetLine } from "./app.js";
import { deploymentOf } from "./deployment-targets.js";
import { SWIFT_POD } from "./example-pod.js";
import { namesOf } from "./places.js";
import { hasSwift, type KnownPod } from "./pods.js";
import { filesOfTarget } from "./target-files.js";
import { isBelow } from "./versions.js";

const MAX_FILES_READ = 500;
const IMPORT = /^[ \t]{0,40}(?:@?\w{1,30} ){0,2}import (?:(?:class|struct|enum|protocol|func) )?(\w+)/gm;

const IOS_16 = { IPHONEOS_DEPLOYMENT_TARGET: "16.0" };

export const appBelowPod = defineRule({
  id: "build/app-below-pod",
  severity: "warning",
  summary: "A target of the Xcode project is built for a lower version than a Swift pod that it imports.",
  explanation:
    "The Podfile's `platform` lets the pod be installed, but does not change the Xcode project, and CocoaPods never compares the two.",
  example: {
    given: "Charts is written in Swift and asks for iOS 16.0.",
    specs: { Charts: { ...SWIFT_POD, platforms: { ios: "16.0" } } },
    files: { Podfile: "platform :ios, '16.0'\npod 'Charts'" },
    wrong: { "App.xcodeproj": { App: {} } },
    right: { "App.xcodeproj": { App: { debug: IOS_16, release: IOS_16 } } },
  },
  toolOutput: ["but module '{pod}' has a minimum deployment target of"],
  on: apps,

  *check(app, project) {
    for (const target of app.userTargets) {
      const own = deploymentOf(target);
      const newer = podTargetsOf(app, target).filter(
        (each) =>
          isBelow(own?.version, deploymentOf(each)?.version) && hasSwift(project, app.manifest, each.pod),
      );
      if (!own || newer.length === 0) continue;
      const isImported = importTest(project, app, target);
      const imported = newer.filter(({ pod }) => isImported(pod));
      const needed = highestVersion(imported.flatMap((each) => deploymentOf(each)?.version ?? []));
      if (!needed) continue;
      const { platform, version, setting } = own;
      const pods = namesOf(
        app,
        imported.map(({ pod }) => pod),
      );
      yield {
        at: targetLine(app, target),
        message: `${target.name} is built for ${platform.display} ${version}, and so cannot import ${pods} ("module has a minimum deployment target of ${platform.display} ${needed}"). In Xcode, select the target ${target.name} and set Minimum Deployments on the General tab to ${needed}.`,
        related: setting.at && [{ at: setting.at, message: `${platform.deploymentSetting} is set here.` }],
      };
    }
  },
});

/**
 * Objective-C may use a newer module, and that is how Flutter and React Native reach their plugins. So a pod counts
 * if a Swift file imports it, or if it was listed by hand for a target that is not all Objective-C.
 */
function importTest(project: Project, { manifest }: App, target: AppTarget): (pod: KnownPod) => boolean {
  const { request, user } = target.aggregate;
  const sources = filesOfTarget(project, user, "sources", [".swift", ".m", ".mm"]);
  const swift = sources.filter(({ name }) => name.endsWith(".swift"));
  const confined = confinedTo(project, manifest.directory);
  const texts = swift.slice(0, MAX_FILES_READ).map(({ path }) => (path && confined.read(path).text) ?? "");
  const modules = new Set(texts.flatMap((text) => [...text.matchAll(IMPORT)].map(([, name]) => name)));
  const listed = request.pods.flatMap(({ name, pod }) =>
    pod && (pod.target === request.target || isAbstract(pod.target)) ? rootName(name) : [],
  );
  const mayHaveSwift = swift.length > 0 || sources.length === 0;
  return (pod) => modules.has(moduleNameOf(pod)) || (mayHaveSwift && listed.includes(pod.podName));
}
