import { expect, test } from "vitest";
import { translateNpmRequirement } from "./npm-habits.js";

test.each([
  ["^1.2", "caret", ["~> 1.2"]],
  ["^1", "caret", ["~> 1.0"]],
  ["^5.4.0", "caret", ["~> 5.4"]],
  ["^1.2.3", "caret", ["~> 1.2", ">= 1.2.3"]],
  ["^1.2.3.4", "caret", ["~> 1.2", ">= 1.2.3.4"]],
  ["^0.1", "caret", ["~> 0.1.0"]],
  ["^0.0.3", "caret", ["0.0.3"]],
  ["^2.0.0-beta.1", "caret", [">= 2.0.0-beta.1", "< 3"]],
  ["~1.2", "tilde", ["~> 1.2.0"]],
  ["~ 1.2.3", "tilde", ["~> 1.2.3"]],
  ["1.x", "wildcard", ["~> 1.0"]],
  ["1.2.*", "wildcard", ["~> 1.2.0"]],
  ["~> 1.2.X", "wildcard", ["~> 1.2.0"]],
  ["<= 1.x", "wildcard", ["< 2"]],
  ["*", "any", []],
  ["latest", "any", []],
  ["v1.0", "v-prefix", ["1.0"]],
  ["~> v1.0", "v-prefix", ["~> 1.0"]],
  [">= 1, < 2", "joined", [">= 1", "< 2"]],
  [">=1 <2", "joined", [">= 1", "< 2"]],
  ["1.2 - 2.3.4", "hyphen", [">= 1.2", "<= 2.3.4"]],
  ["1.2 - 2.3", "hyphen", [">= 1.2", "< 2.4"]],
  ["-> 1.2", "operator", ["~> 1.2"]],
  ["=> 1.2", "operator", [">= 1.2"]],
  ["==1.2", "operator", ["= 1.2"]],
  [">~ 1.2", "operator", ["~> 1.2"]],
  ["~ > 1.2", "operator", ["~> 1.2"]],
])("%s is translated", (text, kind, requirements) => {
  expect(translateNpmRequirement(text)).toEqual({ kind, requirements });
});

test.each([
  "",
  "1.2",
  "~>1.2",
  "1.0-x",
  "^1 || ^2",
  "1.0 2.0",
  "master",
  "^",
  "1..2",
  "~> 1,2",
  "^99999999999999999999",
])("%j has no translation", (text) => {
  expect(translateNpmRequirement(text)).toBeUndefined();
});
