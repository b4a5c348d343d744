import { expect, test } from "vitest";
import { compareSegments, compareVersions, parseVersion, sizeOfUpdate } from "./version.js";

test.each(["1", "01.002", "1.2.3.4", "1.0+build-1", " 1.0\n", ""])("%j is a release", (text) => {
  expect(parseVersion(text)).toMatchObject({ text: text.trim(), prerelease: false });
});

test.each(["1.0-beta", "1.0a", "1.0-", "1.x", "1.0.0-1", "1.0-rc1+b"])("%j is a prerelease", (text) => {
  expect(parseVersion(text).prerelease).toBe(true);
});

test.each(["1-beta", "1a", "v1.0", "1.", "1..2", "1.*", "1.0+", "\u00a01.0"])("%j is malformed", (text) => {
  expect(parseVersion(text)).toBeUndefined();
});

test("sorts as CocoaPods does", () => {
  const sorted = `1.0-RC1 1.0-beta 1.0.beta 1.0-beta.0 1.0-beta2 1.0-beta10 1.0-beta.a 1.0 1.0+a 1.0.0 1.0.0-1
    1.9 1.10 1.9007199254740992 1.9007199254740993 2`.split(/\s+/);
  const versions = sorted.toReversed().map(parseVersion).sort(compareVersions);
  expect(versions.map(({ text }) => text)).toEqual(sorted);
});

test.each([
  ["1.0", "1.0.0"],
  ["1.0+a", "1.0+b"],
  ["1.0-beta1", "1.0.beta.1"],
  ["1.0.0-1", "1.0.0.1"],
])("%s and %s differ in spelling only", (a, b) => {
  expect(compareSegments(parseVersion(a), parseVersion(b))).toBe(0);
  expect(compareVersions(parseVersion(a), parseVersion(b))).toBe(-1);
});

test.each([
  ["1.9", "2.0-beta", "major"],
  ["1", "1.1", "minor"],
  ["1.2.3", "1.2.3.1", "patch"],
  ["2.0-beta", "2.0.0", "prerelease"],
  ["1.0", "1.0.0", undefined],
])("from %s to %s is %s", (from, to, size) => {
  expect(sizeOfUpdate(parseVersion(from), parseVersion(to))).toBe(size);
});
