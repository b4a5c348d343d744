import { basename } from "pathe";
import { confinedTo } from "../../base/trust/confined.js";
import { labelOf } from "../../manifests/podfile/inheritance.js";
import { isMissingForGood } from "../absent-files.js";
import { defineRule } from "../rule.js";
import { integrations, nameOfTarget, usesFlutter } from "./inputs.js";

const SILENCER = "@COCOAPODS_SILENCE_WARNINGS@";

export const foreignXcconfig = defineRule({
  id: "project/foreign-xcconfig",
  severity: "warning",
  summary:
    "A build configuration has an xcconfig file of its own that is missing, or does not include the one from CocoaPods.",
  explanation:
    "CocoaPods leaves it in place, so the pods' settings never apply. Add an `#include` of the generated file.",
  example: {
    files: { "App.xcodeproj": { App: { xcconfig: "Debug.xcconfig" } } },
    wrong: { "Debug.xcconfig": "API_HOST = staging.example.com" },
    right: {
      "Debug.xcconfig": `
        #include "Pods/Target Support Files/Pods-App/Pods-App.debug.xcconfig"
        API_HOST = staging.example.com
      `,
    },
  },
  toolOutput: [
    "CocoaPods did not set the base configuration of your project because your project already has a custom config set",
  ],
  on: integrations,

  *check({ podfile, userTargets }, project) {
    const confined = confinedTo(project, podfile.directory);
    // Flutter's tools add the include when they first build.
    for (const { target, native } of usesFlutter(podfile) ? [] : userTargets) {
      const label = labelOf(target);
      for (const { name, baseXcconfig } of native.configurations) {
        const path = baseXcconfig?.path;
        if (path === undefined || basename(path).startsWith("Pods")) continue;
        const generated = `${label}.${name.toLowerCase()}.xcconfig`;
        const include = `#include "Pods/Target Support Files/${label}/${generated}"`;
        const uses = `The ${name} configuration of ${native.name} uses ${basename(path)}`;
        const at = nameOfTarget(podfile, target);
        if (!podfile.evaluation.changesFiles && isMissingForGood(project, podfile.directory, path)) {
          const message = `${uses}, which does not exist. Create it with ${include}, or unset it in Xcode.`;
          yield { at, message };
          continue;
        }
        const { text } = confined.read(path);
        if (text === undefined || text.includes(generated) || text.includes(SILENCER)) continue;
        yield {
          at,
          message: `${uses}, which does not ${include}.`,
          related: [{ at: { path, start: 0, end: 0 }, message: "Add the include here." }],
        };
      }
    }
  },
});
