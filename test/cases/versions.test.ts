// Answers recorded from CocoaPods itself.
import { describe, expect, test } from "vitest";
import { parseRequirement, satisfies } from "../../server/src/versions/requirement.js";
import { compareVersions, parseVersion } from "../../server/src/versions/version.js";
import cases from "./versions.json";

describe("agrees with CocoaPods", () => {
  function checkRows(section, answer) {
    const rows = cases[section];
    expect(rows).not.toHaveLength(0);
    expect(rows.map(answer)).toEqual(rows);
  }

  test("on what is a version", () =>
    checkRows("versions", ({ text }) => {
      const version = parseVersion(text);
      return { text, valid: version !== undefined, prerelease: version?.prerelease ?? false };
    }));

  test("on the order of versions", () =>
    checkRows("compare", ([a, b]) => [a, b, compareVersions(parseVersion(a), parseVersion(b))]));

  test("on what is a requirement", () =>
    checkRows("requirements", ({ text }) => ({ text, valid: parseRequirement(text) !== undefined })));

  test("on which versions satisfy a requirement", () =>
    checkRows("satisfies", ([requirement, version]) => [
      requirement,
      version,
      satisfies(parseVersion(version), [parseRequirement(requirement)]),
    ]));
});
