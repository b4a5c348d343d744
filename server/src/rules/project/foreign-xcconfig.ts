import { basename } from "pathe";
import { confinedTo } from "../../base/trust/confined.js";
import { labelOf } from "../../manifests/podfile/inheritance.js";
import { defineRule } from "../rule.js";
import { integrations, nameOfTarget, usesFlutter } from "./inputs.js";

export const foreignXcconfig = defineRule({
  id: "project/foreign-xcconfig",
  severity: "warning",
  summary:
    "A build configuration has an xcconfig file of its own that does not include the one from CocoaPods.",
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
        const text =
          path === undefined || basename(path).startsWith("Pods") ? undefined : confined.read(path).text;
        const generated = `${label}.${name.toLowerCase()}.xcconfig`;
        if (
          path === undefined ||
          text === undefined ||
          text.includes(generated) ||
          text.includes("@COCOAPODS_SILENCE_WARNINGS@")
        )
          continue;
        yield {
          at: nameOfTarget(podfile, target),
          message: `The ${name} configuration of ${native.name} uses ${basename(path)}, which does not #include "Pods/Target Support Files/${label}/${generated}".`,
          related: [{ at: { path, start: 0, end: 0 }, message: "Add the include here." }],
        };
      }
    }
  },
});
