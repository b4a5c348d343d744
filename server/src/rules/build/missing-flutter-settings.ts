import type { Podfile } from "../../manifests/podfile/index.js";
import type { DescribedFile } from "../example.js";
import { defineRule } from "../rule.js";
import { apps, hooksMention, isLeftToHook } from "./app.js";
import { addToPostInstall, type HookCode, podfileFix } from "./fixes.js";

const INSTALLS_PODS = /^flutter_install_all_(ios|macos)_pods$/;
const TARGET = `
      require_relative 'flutter/packages/flutter_tools/bin/podhelper'

      target 'App' do
        flutter_install_all_ios_pods __dir__
      end
`;

const SCRIPT: DescribedFile = {
  description: "This is the script of the Flutter SDK.",
  content: {
    text: "def flutter_install_all_ios_pods(folder) end\ndef flutter_additional_ios_build_settings(target) end\n",
    encoding: "utf-8",
  },
};

export const missingFlutterSettings = defineRule({
  id: "build/missing-flutter-settings",
  severity: "warning",
  summary: "A Flutter app's Podfile does not call `flutter_additional_ios_build_settings`.",
  explanation:
    "That call tells the plugins where the Flutter engine is. It often gets lost when a hook from the web is pasted over the template's.",
  example: {
    files: { "flutter/packages/flutter_tools/bin/podhelper.rb": SCRIPT },
    wrong: TARGET,
    right: `${TARGET}
      post_install do |installer|
        installer.pods_project.targets.each do |target|
          flutter_additional_ios_build_settings(target)
        end
      end
    `,
  },
  toolOutput: [
    "'Flutter/Flutter.h' file not found",
    "no such module 'Flutter'",
    "no such module 'FlutterMacOS'",
  ],
  on: apps,

  *check(app, project) {
    const { manifest: podfile, targets } = app;
    const install = podfile.helperCalls.find(
      ({ name, reach }) => INSTALLS_PODS.test(name) && reach === "taken",
    );
    if (!install) return;
    const isMac = install.name.includes("macos");
    const helper = `flutter_additional_${isMac ? "macos" : "ios"}_build_settings`;
    if (calls(podfile, helper) || hooksMention(app, new RegExp(`${helper}|flutter_post_install`))) return;
    if (targets.some((target) => target.kind === "pod" && isLeftToHook(target, "FRAMEWORK_SEARCH_PATHS")))
      return;

    const loop: HookCode = (installer) => [
      `${installer}.generated_projects.flat_map(&:targets).each do |target|`,
      `  ${helper}(target)`,
      "end",
    ];
    const fix = { title: `Call ${helper} in post_install`, edits: addToPostInstall(podfile, loop) };
    const hook = podfile.directives.find(({ name, reach }) => name === "post_install" && reach === "taken");
    const failure = isMac ? "no such module 'FlutterMacOS'" : "'Flutter/Flutter.h' file not found";
    yield {
      at: (hook ?? install).at,
      message: `Nothing calls ${helper}, so plugins cannot find the engine and fail with "${failure}". Call it for each target in post_install.`,
      fixes: podfileFix(project, podfile, fix, (after) => calls(after, helper)),
    };
  },
});

function calls({ helperCalls }: Podfile, helper: string): boolean {
  return helperCalls.some(({ name }) => name === helper);
}
