import { basename, dirname, join, relative } from "pathe";
import { isDirectory } from "../../base/query/project.js";
import { listOf } from "../../base/text/words.js";
import { type ConfinedProject, confinedTo } from "../../base/trust/confined.js";
import { isCertainCall } from "../../manifests/certainty.js";
import { findPodspecNearby } from "../../manifests/nearby-podspecs.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { directivePodspecOf } from "../../manifests/podfile/local-podspecs.js";
import { rootName } from "../../manifests/pod-name.js";
import { callsOf } from "../../manifests/podfile/calls.js";
import { pluginNamed } from "../../schema/plugins.js";
import { aboutMissingPath } from "../absent-files.js";
import { missingColon } from "../missing-colon.js";
import { defineRule, type Finding } from "../rule.js";
import { changeString } from "../suggestions.js";
import { type LocalPod, localPods } from "./local-pods.js";

/** A package manager or a framework's tool fills these folders. */
const GENERATED = /^.*?\/(node_modules|\.symlinks|Flutter|capacitor-cordova-ios-plugins)(?=\/)/;

const FILLED_BY = new Map([
  ["node_modules", "npm install"],
  ["capacitor-cordova-ios-plugins", "npx cap sync"],
]);

/** This limit keeps a Podfile whose local pods are all elsewhere cheap to check. */
const MAX_SEARCHES = 10;

export const missingPodspec = defineRule({
  id: "path/missing-podspec",
  severity: "error",
  summary: "There is no podspec where `:path`, `:podspec` or the `podspec` directive points.",
  explanation:
    "CocoaPods looks for `Name.podspec` in exactly that folder, relative to the Podfile. It does not search. It is only information where a plugin or Gradle may create the podspec, or where git ignores it.",
  example: {
    wrong: "pod 'Kit', :path => '.'",
    right: "pod 'Kit', :path => 'Kit'",
  },
  toolOutput: [
    "No podspec found for `{pod}` in `{path}`",
    "Could not locate a podspec in the current directory",
    "No podspec exists at path `{path}`",
  ],
  on: localPods,

  *check({ podfile, locals }, unconfined) {
    if (podfile.evaluation.changesFiles) return;
    const project = confinedTo(unconfined, podfile.directory);
    let hasSuggestedInstall = podfile.scripts.some(({ installedAt }) => !installedAt);
    let searches = 0;
    const wrongFolders = new Set<string>();
    for (const local of locals) {
      // Another branch is usually for someone who has another checkout.
      if (local.file.exists || local.pod.reach !== "taken") continue;
      const generated = GENERATED.exec(local.file.path);
      if (generated && (generated[1] !== "node_modules" || !isDirectory(project, generated[0]))) {
        const command = FILLED_BY.get(generated[1] ?? "");
        const message = `${local.name} is not installed yet. Run ${command} before pod install.`;
        if (!hasSuggestedInstall && command) yield { at: local.written.at, severity: "information", message };
        hasSuggestedInstall = true;
      } else if (!wrongFolders.has(dirname(local.file.path))) {
        const finding = describe(project, podfile, local, searches++ < MAX_SEARCHES);
        // Without a podspec to offer, the folder is the one mistake of all pods that name it.
        if (!finding.fixes?.length) wrongFolders.add(dirname(local.file.path));
        const step = creatingStep(project, podfile, local);
        if (step) yield { ...finding, severity: "information", message: `${finding.message} ${step}` };
        else yield* aboutMissingPath(unconfined, local.file.path, finding);
      }
    }
    for (const call of callsOf(podfile, "podspec")) {
      const file = isCertainCall(call) ? directivePodspecOf(project, podfile, call) : undefined;
      if (!file || file.exists || missingColon(podfile.evaluation.file.body, call.node)) continue;
      yield* aboutMissingPath(unconfined, file.path, {
        at: call.at,
        message: `podspec finds no file at ${relative(podfile.directory, file.path)}. Name one with :path.`,
      });
    }
  },
});

/** A sentence on what may write the podspec before CocoaPods looks for it. */
function creatingStep(
  project: ConfinedProject,
  { plugins }: Podfile,
  { file }: LocalPod,
): string | undefined {
  const folder = dirname(file.path);
  const gradleScript = project.read(join(folder, "build.gradle.kts")).text ?? "";
  if (/\bcocoapods\s*\{/.test(gradleScript)) return "Run ./gradlew podspec to create it.";
  const mayCreatePods = plugins.some((name) => {
    const plugin = name === undefined ? undefined : pluginNamed(name);
    return !plugin || plugin.addsPods === "unknown";
  });
  // A folder with files of its own is not a plugin's output, so the mistake there is real.
  return mayCreatePods && project.list(folder).length === 0
    ? "A plugin may create it during pod install."
    : undefined;
}

function describe(
  project: ConfinedProject,
  { directory, text }: Podfile,
  { pod, name, written, file }: LocalPod,
  searches: boolean,
): Finding {
  const root = rootName(name);
  const folder = dirname(file.path);
  const start = `There is no ${basename(file.path)} in ${relative(directory, folder) || "the Podfile's folder"}`;
  const near = searches ? findPodspecNearby(project, root, [folder, dirname(folder), directory]) : undefined;
  const nearName = near && basename(near).replace(/\.podspec(\.json)?$/, "");
  if (near && nearName === root) {
    const path = relative(directory, pod.origin.kind === "path" ? dirname(near) : near) || ".";
    return {
      at: written.at,
      message: `${start}, but there is one at ${relative(directory, near)}.`,
      fixes: changeString(text, written, path),
    };
  }
  const others = nearName
    ? [nearName]
    : project
        .list(folder)
        .flatMap((entry) => /^(.+)\.podspec(\.json)?$/.exec(entry.name)?.[1] ?? [])
        .slice(0, 5);
  const [nameArgument] = pod.statement.args;
  const advice =
    others.length > 0
      ? ` Found ${listOf(others)}; the name must match exactly.`
      : isDirectory(project, folder) || project.isPrivate(folder)
        ? ""
        : " That folder does not exist.";
  return {
    at: written.at,
    message: `${start}, so CocoaPods cannot find ${root}.${advice}`,
    fixes: nameArgument
      ? others.flatMap((other) => changeString(text, nameArgument, other + name.slice(root.length)))
      : [],
  };
}
