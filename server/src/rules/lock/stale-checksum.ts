import { locate } from "../../base/text/span.js";
import { isLockedText } from "../../manifests/lockfile/checksum.js";
import { defineRule } from "../rule.js";
import { comparedLockfiles, RUN_INSTALL } from "./inputs.js";

export const staleChecksum = defineRule({
  id: "lock/stale-checksum",
  severity: "information",
  summary: "The Podfile's text has changed since the last install, though its pods have not.",
  explanation:
    "A plain install only rewrites the checksum. `pod install --deployment` fails, even over a comment.",
  example: {
    given: "`pod install` updates the checksum.",
    files: {
      Podfile: `
        platform :ios, '15.0'
        target('App') { pod 'Logger' } # For crash reports.
      `,
    },
    wrong: `
      PODS:
        - Logger (2.0.0)

      DEPENDENCIES:
        - Logger

      PODFILE CHECKSUM: 0a710adb47f7274251bc7d4f8e41df5e839f2c06
    `,
    right: `
      PODS:
        - Logger (2.0.0)

      DEPENDENCIES:
        - Logger

      PODFILE CHECKSUM: da4f716fb7ed19fc1eb8ddf27881309959b8e4bb
    `,
  },
  toolOutput: ["There were changes to the lockfile in deployment mode"],
  on: comparedLockfiles,

  *check({ podfile, lockfile, added, changed, removed }, project) {
    const recorded = lockfile.podfileChecksum;
    const file = project.read(podfile.path);
    if (!recorded || file.text === undefined || added.length + changed.length + removed.length > 0) return;
    if (!file.encoding.startsWith("utf-8")) return;
    const { deployment } = project.settings(lockfile.path);
    if (isLockedText(project, podfile.path, lockfile, deployment)) return;
    yield {
      at: locate(lockfile.path, recorded.span),
      severity: deployment ? "error" : "information",
      message:
        "The Podfile was edited since the last install. Run pod install, or pod install --deployment will fail.",
      fixes: [RUN_INSTALL],
    };
  },
});
