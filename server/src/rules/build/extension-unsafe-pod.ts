import { dirname, extname } from "pathe";
import { cached, type Project } from "../../base/query/project.js";
import type { Location } from "../../base/text/span.js";
import { confinedTo } from "../../base/trust/confined.js";
import { isHeader, SOURCE_EXTENSIONS } from "../../manifests/patterns/match.js";
import { isAbstract } from "../../manifests/podfile/inheritance.js";
import { defineRule } from "../rule.js";
import { type App, apps, type AppTarget, podTargetsOf, settingsOf, targetLine } from "./app.js";
import { namesOf } from "./places.js";
import { filesOf, type KnownPod } from "./pods.js";

const KEY = "APPLICATION_EXTENSION_API_ONLY";
const KNOWN_UNSAFE = new Set(["React-Core"]);
const MAX_FILES_READ = 500;

const SHARED_APPLICATION = /\[UIApplication\s+sharedApplication\]|\bUIApplication\.shared(Application)?\b/;
/** A pod that speaks of extensions in its code has thought of them. */
const GUARD = /_EXTENSIONS?\b|EXTENSION_UNAVAILABLE|ApplicationExtension|_app_extension|APP_?EX\b/i;
/** A condition other than the platform may leave the call out. */
const OTHER_CONDITION =
  /^[ \t]*#[ \t]*(if|el)(?! +(os\(iOS\)|canImport\(UIKit\)|TARGET_OS_I(OS|PHONE))\s*$)/m;
const COMMENT_OR_STRING = /\/\*[^]*?(\*\/|$)|\/\/.*|"(\\.|[^"\\\n])*"?/g;

const EXTENSION = { App: { embeds: ["Widget"] }, Widget: { type: "app-extension" } };

export const extensionUnsafePod = defineRule({
  id: "build/extension-unsafe-pod",
  severity: "warning",
  summary:
    "An app extension uses a pod that calls `UIApplication.shared`, usually because it inherits the app's pods.",
  explanation:
    "CocoaPods restricts every pod of an extension to the API that extensions may use. podls knows this of React Native's core, and reads the sources of local and downloaded pods.",
  example: {
    files: {
      "App.xcodeproj": EXTENSION,
      "Kit/Sources/Kit.m": "[UIApplication sharedApplication].idleTimerDisabled = YES;",
    },
    wrong: `
      target 'App' do
        pod 'Kit', :path => 'Kit'
        target 'Widget'
      end
    `,
    right: `
      target 'App' do
        pod 'Kit', :path => 'Kit'
      end
      target 'Widget'
    `,
  },
  toolOutput: [
    "is unavailable: not available on iOS (App Extension)",
    "is unavailable in application extensions for iOS",
  ],
  on: apps,

  *check(app, project) {
    for (const target of app.userTargets.filter(isExtension)) {
      const uses = podTargetsOf(app, target)
        .filter(
          (each) =>
            settingsOf(each, KEY).some(({ value }) => value === "YES") && !each.mayHaveChanged("sources"),
        )
        .map(({ pod }) => ({
          pod,
          at: KNOWN_UNSAFE.has(pod.podName) ? undefined : unsafeCallIn(project, app, pod),
        }))
        .filter(({ pod, at }) => at ?? KNOWN_UNSAFE.has(pod.podName));
      const pods = uses.map(({ pod }) => pod);
      if (pods.length === 0) continue;
      const { name, aggregate } = target;
      const { parent, pods: own } = aggregate.request.target;
      const isInherited =
        parent &&
        !isAbstract(parent) &&
        !pods.some(({ at }) => own.some(({ nameAt }) => nameAt.start === at?.start));
      const advice = isInherited
        ? `Move this block out of ${parent.name ?? "the app"}, to the top level.`
        : `Keep ${pods.length > 1 ? "them" : "it"} out of this target.`;
      yield {
        at: targetLine(app, target),
        message: `The extension ${name} ${isInherited ? "inherits" : "uses"} ${namesOf(app, pods)}, whose code calls UIApplication's shared instance, so the build fails with "not available on iOS (App Extension)". ${advice}`,
        related: uses.flatMap(({ pod, at }) => (at ? { at, message: `${pod.podName} calls it here.` } : [])),
      };
    }
  },
});

function isExtension({ aggregate: { user, request } }: AppTarget): boolean {
  return request.platform?.name === "ios" && user.native.productType?.startsWith("app-extension") === true;
}

function unsafeCallIn(project: Project, { manifest }: App, pod: KnownPod): Location | undefined {
  const files = (filesOf(project, manifest, pod, "source_files") ?? []).filter(
    (path) => isHeader(path) || SOURCE_EXTENSIONS.includes(extname(path)),
  );
  if (files.length > MAX_FILES_READ) return undefined;
  const directory = dirname(pod.podspec ?? manifest.path);
  const scans = files.map((path) => scanOf(project, { path, directory }));
  return scans.some(({ hasGuard }) => hasGuard) ? undefined : scans.find(({ call }) => call)?.call;
}

const scanOf = cached((project, { path, directory }: { path: string; directory: string }) => {
  const { text = "" } = confinedTo(project, directory).read(path);
  const code = text.replace(COMMENT_OR_STRING, (skipped) => " ".repeat(skipped.length));
  const match = isHeader(path) ? null : SHARED_APPLICATION.exec(code);
  const isSure = match && !OTHER_CONDITION.test(code.slice(0, match.index));
  const call = isSure ? { path, start: match.index, end: match.index + match[0].length } : undefined;
  return { call, hasGuard: GUARD.test(code) };
});
