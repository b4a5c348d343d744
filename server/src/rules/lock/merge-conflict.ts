import { defineRule } from "../rule.js";
import { lockfileProblems } from "./lockfile-problems.js";

export const mergeConflict = defineRule({
  id: "lock/merge-conflict",
  severity: "error",
  summary: "A lockfile contains the markers of an unresolved merge conflict.",
  example: {
    wrong: `
      PODS:
      <<<<<<< HEAD
        - Logger (1.2.0)
      =======
        - Logger (2.0.0)
      >>>>>>> main
    `,
    right: `
      PODS:
        - Logger (2.0.0)
    `,
  },
  toolOutput: ["Parsing unable to continue due to merge conflicts present in"],
  on: lockfileProblems,

  check: (problems) =>
    problems.filter(({ kind }) => kind === "merge-conflict").map(({ at, message }) => ({ at, message })),
});
