import { withRepeatedKey } from "../../base/groups.js";
import { rootName } from "../../manifests/pod-name.js";
import { canBeSatisfied } from "../../versions/range.js";
import { parseRequirement, type Requirement } from "../../versions/requirement.js";
import { defineRule } from "../rule.js";
import { type VersionUse, versionUses } from "./uses.js";

interface Condition {
  readonly use: VersionUse;
  readonly requirement: Requirement;
}

/** This limit keeps the pairwise comparison cheap. Real files give a pod only a few requirements. */
const MAX_DISTINCT_CONDITIONS = 16;

export const unsatisfiable = defineRule({
  id: "version/unsatisfiable",
  severity: "error",
  summary: "No version can meet all of a pod's requirements.",
  explanation:
    "CocoaPods installs one version of a pod for all targets and all of its subspecs, so their requirements must overlap. In a podspec this is a warning: the linter accepts it, and every install then fails.",
  example: {
    wrong: `
      pod 'Networking/Core', '~> 4.9'
      pod 'Networking/Images', '~> 5.8'
    `,
    right: `
      pod 'Networking/Core', '~> 5.8'
      pod 'Networking/Images', '~> 5.8'
    `,
  },
  toolOutput: ['CocoaPods could not find compatible versions for pod "{pod}"'],
  on: versionUses,

  *check({ manifest, uses }) {
    const groups = new Map<unknown, Condition[]>();
    for (const use of withRepeatedKey(uses, groupOf)) {
      const requirement = use.role === "requirement" && use.isInList ? parseRequirement(use.text) : undefined;
      if (!requirement) continue;
      const key = groupOf(use);
      const earlier = groups.get(key) ?? [];
      const all = [...earlier.map((each) => each.requirement), requirement];
      if (canBeSatisfied(all)) {
        const isNew = earlier.every((each) => each.use.text !== use.text);
        if (isNew && earlier.length < MAX_DISTINCT_CONDITIONS)
          groups.set(key, [...earlier, { use, requirement }]);
        continue;
      }
      const opposite = earlier.find((each) => !canBeSatisfied([each.requirement, requirement]));
      const conflicting = (opposite ? [opposite] : earlier).map((each) => each.use);
      const isElsewhere = conflicting.some(({ statement }) => statement !== use.statement);
      const pod = rootName(use.owner);
      yield {
        at: use.written.at,
        severity: manifest.kind === "podspec" ? "warning" : "error",
        message:
          `No version of ${pod} can be both '${use.text}' and '${conflicting.map(({ text }) => text).join("', '")}'.` +
          (isElsewhere
            ? " All targets and subspecs share one version of a pod, so make the lines agree."
            : ""),
        related: conflicting.map(({ written, text }) => ({
          at: written.at,
          message: `'${text}' is required here.`,
        })),
      };
    }
  },
});

/** Taken `pod` lines are judged together, any other statement by itself. */
function groupOf({ statement }: VersionUse): unknown {
  const name = statement.args[0]?.value;
  const isShared = statement.name === "pod" && statement.reach === "taken" && name?.kind === "string";
  return isShared ? rootName(name.text) : statement;
}
