// The reader words each problem; these rules only give them codes.

import { locate } from "../../base/text/span.js";
import { type LockfileProblem, lockfileProblemsAt } from "../../manifests/lockfile/index.js";
import { defineRule, type Rule } from "../rule.js";

export const mergeConflict = ruleFor(
  "merge-conflict",
  "A lockfile holds the markers of an unresolved merge.",
);
export const invalidLockfile = ruleFor(
  "invalid",
  "A lockfile is empty, or is not the YAML that CocoaPods writes.",
);

function ruleFor(kind: LockfileProblem["kind"], summary: string): Rule {
  return defineRule({
    id: `lock/${kind}`,
    severity: "error",
    summary,
    on: {
      kinds: ["lockfile"],
      read: (project, path) => ({ path, problems: lockfileProblemsAt(project, path) }),
    },
    check: ({ path, problems }) =>
      problems
        .filter((each) => each.kind === kind)
        .map(({ span, message }) => ({ at: locate(path, span), message })),
  });
}
