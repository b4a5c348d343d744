import { expect, test } from "vitest";
import { matchesWildcard, wildcardMatcher } from "./wildcard.js";

test.each([
  ["*.m", "a.m", true],
  ["*.m", "a.mm", false],
  ["*", ".hidden", false],
  [".*", ".hidden", true],
  ["a?c", "abc", true],
  ["[a-c]x", "bx", true],
  ["[!a-c]x", "bx", false],
  ["a\\*", "a*", true],
  ["a\\*", "ab", false],
  ["*a".repeat(40) + "b", "a".repeat(200), false],
])("%s against %s is %s", (pattern, name, expected) => {
  expect(matchesWildcard(pattern, name)).toBe(expected);
  expect(wildcardMatcher(pattern)(name)).toBe(expected);
});
