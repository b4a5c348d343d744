import { expect, test } from "vitest";
import { parseRequirement, parseRequirements, printDependency, satisfies } from "./requirement.js";
import { parseVersion } from "./version.js";

test.each(["", "^1.0", "~1.0", "*", "=> 1.0", "== 1.0", ">= 1, < 2", ">="])("%j is malformed", (text) => {
  expect(parseRequirement(text)).toBeUndefined();
  expect(parseRequirements(["1.0", text])).toBeUndefined();
});

test.each([
  ["1.0", "1 1.0.0 1.0+a", "1.0.1 1.0-beta"],
  ["!= 1.0", "1.0.1", "1.0.0"],
  ["> 1.0", "1.0.0 1.1", "1.0 1"],
  ["< 2.0", "2 2.0-beta", "2.0 2.0.0"],
  ["<= 1.2", "1.2.0", "1.2.1"],
  ["~>1", "1 1.9", "2 0.9"],
  ["~> 0.1", "0.1 0.9", "1.0"],
  ["~> 1.2.3", "1.2.3 1.2.9-beta", "1.2.2 1.3 1.3-beta"],
  ["~> 1.0.0-beta.1", "1.0.0-beta.2 1.0.5", "1.0.0-alpha 1.1"],
])("%s takes %s but not %s", (text, taken, refused) => {
  const versions = `${taken} ${refused}`.split(" ");
  const passing = versions.filter((version) => satisfies(parseVersion(version), [parseRequirement(text)]));
  expect(passing.join(" ")).toBe(taken);
});

test.each([
  [[], "A"],
  [[">=0"], "A"],
  [["1.0"], "A (= 1.0)"],
  [[">1", "<2", "> 1"], "A (< 2, > 1)"],
])("prints %j as %s", (texts, printed) => {
  expect(printDependency("A", parseRequirements(texts))).toBe(printed);
});
