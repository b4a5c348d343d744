import fc from "fast-check";
import { expect, test } from "vitest";
import { canBeSatisfied, describeRequirement } from "./range.js";
import { OPERATORS, parseRequirement, parseRequirements, satisfies } from "./requirement.js";
import { parseVersion } from "./version.js";

test.each([
  ["~> 4.7.2", "from 4.7.2, below 4.8"],
  ["~> 4.7", "from 4.7, below 5.0"],
  ["4.7", "exactly 4.7"],
  [">= 4.7", "4.7 or newer"],
  ["!= 4.7", "any version except 4.7"],
])("%s is %s", (text, words) => {
  expect(describeRequirement(parseRequirement(text))).toBe(words);
});

test.each([
  ["> 2, < 1", false],
  ["1.0, 1.1", false],
  ["~> 4.0, ~> 5.0", false],
  ["~> 1.0, >= 2.0-beta", false],
  [">= 1, <= 1.0, != 1.0.0", false],
  ["> 1.0, < 1.0", false],
  [">= 2, < 2", false],
  [">= 2.0, < 2.0", true],
  ["1.0, > 1.0", true],
  ["~> 1.2, ~> 1.4.1, != 1.4.1", true],
])("whether %s can be satisfied: %s", (text, expected) => {
  expect(canBeSatisfied(parseRequirements(text.split(",")))).toBe(expected);
});

test("never rules out requirements that a version meets", () => {
  const texts = ["1", "1.0", "1.0.0", "1.0+a", "1.0-a", "1.0.0-1", "1.0.1", "1.1", "2", "2.0", "2.0-a"];
  const versions = texts.map(parseVersion);
  const requirement = fc.record({
    operator: fc.constantFrom(...OPERATORS),
    version: fc.constantFrom(...versions),
  });
  fc.assert(
    fc.property(
      fc.array(requirement, { maxLength: 3 }),
      (list) => canBeSatisfied(list) || !versions.some((version) => satisfies(version, list)),
    ),
    { seed: 1, numRuns: 3000 },
  );
});
