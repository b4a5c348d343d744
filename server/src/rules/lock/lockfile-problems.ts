import { type Location, locate } from "../../base/text/span.js";
import { type LockfileProblem, lockfileProblemsAt } from "../../manifests/lockfile/index.js";
import type { RuleInput } from "../rule.js";

/** This input lists the reasons why a lockfile cannot be read, in the words of its reader. */
export const lockfileProblems: RuleInput<readonly (LockfileProblem & { readonly at: Location })[]> = {
  kinds: ["lockfile"],
  read: (project, path) =>
    lockfileProblemsAt(project, path).map((problem) => ({ ...problem, at: locate(path, problem.span) })),
};
