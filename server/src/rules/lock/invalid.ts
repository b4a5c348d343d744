import { defineRule } from "../rule.js";
import { lockfileProblems } from "./lockfile-problems.js";

export const invalidLockfile = defineRule({
  id: "lock/invalid",
  severity: "error",
  summary: "A lockfile is empty, or is not the YAML that CocoaPods writes.",
  example: {
    wrong: `
      PODS:
        - Logger (2.0.0)
       - Networking: [
    `,
    right: `
      PODS:
        - Logger (2.0.0)
        - Networking (5.8.0)
    `,
  },
  toolOutput: ["Invalid Lockfile in `{path}`", "Parsing unable to continue due to parsing error"],
  on: lockfileProblems,

  check: (problems) =>
    problems.filter(({ kind }) => kind === "invalid").map(({ at, message }) => ({ at, message })),
});
