import type { Rule } from "../rule.js";
import { wrongEncoding } from "./encoding.js";
import { fileTooLarge } from "./file-too-large.js";
import { invalidJson } from "./invalid-json.js";
import { carriageReturns } from "./line-ends.js";
import { neverEnds } from "./never-ends.js";
import { noSuchMethod } from "./no-such-method.js";
import { parseProblems } from "./parse-problems.js";
import { raises } from "./raises.js";
import { removedMethod } from "./removed-method.js";
import { unreadableFile } from "./unreadable-file.js";
import { wrongArguments } from "./wrong-arguments.js";
import { wrongType } from "./wrong-type.js";

export const syntaxRules: readonly Rule[] = [
  unreadableFile,
  fileTooLarge,
  wrongEncoding,
  carriageReturns,
  ...parseProblems,
  invalidJson,
  neverEnds,
  raises,
  removedMethod,
  wrongArguments,
  noSuchMethod,
  wrongType,
];
