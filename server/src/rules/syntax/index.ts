import type { Rule } from "../rule.js";
import { invalidJson } from "./invalid-json.js";
import { neverEnds } from "./never-ends.js";
import { parseProblems } from "./parse-problems.js";
import { raises } from "./raises.js";
import { removedMethod } from "./removed-method.js";
import { wrongArguments } from "./wrong-arguments.js";

export const syntaxRules: readonly Rule[] = [
  ...parseProblems,
  invalidJson,
  neverEnds,
  raises,
  removedMethod,
  wrongArguments,
];
