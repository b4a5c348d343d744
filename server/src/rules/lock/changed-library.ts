import { groupedBy } from "../../base/groups.js";
import type { Location } from "../../base/text/span.js";
import { someOf } from "../../base/text/words.js";
import { type LibraryChange, libraryChanges } from "../../install/library-changes.js";
import { describeLibrary } from "../../install/package-messages.js";
import { predictionAt } from "../../install/prediction.js";
import { followedInstalls } from "../followed-inputs.js";
import { AUTOLINKING, USES_AUTOLINKING } from "../framework-examples.js";
import { defineRule } from "../rule.js";
import { lockedPodfiles, RUN_INSTALL, severityOfChange } from "./inputs.js";

const locking = (version: string) => `
  PODS:
    - Kit (${version})

  DEPENDENCIES:
    - Kit (from \`node_modules/kit\`)

  EXTERNAL SOURCES:
    Kit:
      :path: node_modules/kit
`;

export const changedLibrary = defineRule({
  id: "lock/changed-library",
  severity: "warning",
  summary: "A library that a framework's script links was added, removed or upgraded since the last install.",
  explanation:
    "The app's native code is out of step with its packages until `pod install` has run. An error under `--deployment`.",
  example: {
    files: {
      Podfile: USES_AUTOLINKING,
      ...AUTOLINKING,
      "node_modules/kit/Kit.podspec": "s.version = '2.0.0'",
    },
    wrong: { "Podfile.lock": locking("1.0.0") },
    right: { "Podfile.lock": locking("2.0.0") },
  },
  on: followedInstalls,

  *check({ manifest: podfile, request }, project) {
    const comparison = lockedPodfiles.read(project, podfile.path);
    const status = predictionAt(project, podfile.path)?.resolution.status;
    // Where pod install would fail, that finding says what to do instead.
    if (!comparison || !status || status === "conflict" || request.unknownReason) return;
    const reported = new Set(comparison.removed.map(({ rootName }) => rootName));
    const changes = libraryChanges(project, request, comparison.lockfile).filter(
      ({ pod }) => !reported.has(pod),
    );
    for (const group of groupedBy(changes, ({ kind, at }) => `${kind} ${at.start}`).values()) {
      yield {
        at: group[0]?.at as Location,
        severity: severityOfChange(project, podfile.path, "warning"),
        message: `${describe(group)} Run pod install.`,
        fixes: [RUN_INSTALL],
        packages: group.flatMap((change) => change.package ?? []),
      };
    }
  },
});

function describe(changes: readonly LibraryChange[]): string {
  const [first] = changes;
  const names = someOf(changes.map((change) => describeLibrary(change.pod, change.package)));
  const isPlural = changes.length > 1;
  if (first?.kind === "added")
    return `${names} ${isPlural ? "were" : "was"} added since the last pod install.`;
  if (first?.kind === "removed")
    return `${names} ${isPlural ? "are" : "is"} no longer linked, but still in Podfile.lock.`;
  if (!isPlural) return `${names} is now version ${first?.version}, but Podfile.lock has ${first?.locked}.`;
  const versions = changes.map((change) => `${change.package?.name ?? change.pod} ${change.version}`);
  return `${someOf(versions)} are installed, but Podfile.lock has other versions.`;
}
