import { dirname } from "pathe";
import { locate } from "../../base/text/span.js";
import { nearestGemfileLock } from "../../manifests/gemfile-lock.js";
import { compareSegments, parseVersion } from "../../versions/version.js";
import { podfileLocks, severityOfChange } from "../lock/inputs.js";
import { defineRule } from "../rule.js";

export const otherCocoapods = defineRule({
  id: "project/other-cocoapods",
  severity: "warning",
  summary: "Podfile.lock was written by a newer CocoaPods than Gemfile.lock has.",
  explanation: "Someone ran `pod` without `bundle exec`. Under `--deployment` any difference is an error.",
  example: {
    files: { "Podfile.lock": "COCOAPODS: 1.16.2" },
    wrong: {
      "Gemfile.lock": `
        GEM
          specs:
            cocoapods (1.15.2)
      `,
    },
    right: {
      "Gemfile.lock": `
        GEM
          specs:
            cocoapods (1.16.2)
      `,
    },
  },
  toolOutput: [
    "The version of CocoaPods used to generate the lockfile ({version}) is higher than the version of the current executable",
  ],
  on: podfileLocks,

  *check({ path, cocoapodsVersion }, project) {
    const bundled = nearestGemfileLock(project, dirname(path))?.gems.get("cocoapods");
    const [writer, reader] = [cocoapodsVersion?.text, bundled?.version].map((text) =>
      text ? parseVersion(text) : undefined,
    );
    if (!cocoapodsVersion || !bundled || !writer || !reader) return;
    const order = compareSegments(writer, reader);
    if (order === 0 || (order < 0 && !project.settings(path).deployment)) return;
    yield {
      at: locate(path, cocoapodsVersion.span),
      severity: severityOfChange(project, path, "warning"),
      message: `CocoaPods ${writer.text} wrote this file, but Gemfile.lock has ${reader.text}. Run bundle exec pod install, or update the bundle.`,
      related: [{ at: bundled.location, message: "The bundle's version." }],
    };
  },
});
