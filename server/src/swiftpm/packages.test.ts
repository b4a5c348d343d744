import { expect, test } from "vitest";
import {
  identityOf,
  isSameRepository,
  lastReleaseReached,
  packageFor,
  packageOfAnyPart,
} from "./packages.js";
import { semanticVersion } from "./requirement.js";
import { LAST_RELEASES, PACKAGES } from "./table.js";

test("finds a pod by its name, an alias or a subspec that its product contains", () => {
  expect(packageFor("lottie-ios", {})).toMatchObject({ products: ["Lottie"], since: "4.0.1" });
  expect(packageFor("Firebase/Auth", {})).toMatchObject({ products: ["FirebaseAuth"] });
  expect(packageFor("SDWebImage/Core", {})).toMatchObject({ products: ["SDWebImage"] });
  expect(packageFor("GoogleMLKit/Vision", {})).toBe("none");
});

test("does not guess the product of another subspec", () => {
  expect(packageFor("PromiseKit/UIKit", {})).toBeUndefined();
  expect(packageOfAnyPart("PromiseKit/UIKit", {})?.url).toBe("https://github.com/mxcl/PromiseKit.git");
  expect(packageFor("constructor", {})).toBeUndefined();
});

test("lets the setting add to the table and overrule it", () => {
  const own = { Kit: { url: "https://git.example/kit.git" }, Alamofire: {} };
  expect(packageFor("Kit/Extras", own)).toMatchObject({ products: ["Kit"] });
  expect(packageFor("Alamofire", own)).toBe("none");
});

test.each([
  ["12.18.0", false],
  ["12.19.0", true],
  ["12.19.2-beta", true],
  ["13.0.0", false],
])("takes Firebase %s for the last release: %s", (version, isLast) => {
  const firebase = packageOfAnyPart("Firebase", {});
  expect(firebase && lastReleaseReached(firebase, version) !== undefined).toBe(isLast);
});

test("tells packages apart as SwiftPM does", () => {
  expect(identityOf("git@github.com:me/SQLite.swift.git/")).toBe("sqlite.swift");
  expect(isSameRepository("git@github.com:Me/Kit.git", "https://github.com/me/kit")).toBe(true);
  expect(isSameRepository("https://github.com/you/kit", "https://github.com/me/kit")).toBe(false);
});

test("has one row for each pod, with whole versions", () => {
  const rows = Object.values(PACKAGES).flatMap((pods) => Object.entries(pods));
  const names = rows.flatMap(([pod, { aliases = [] }]) => [pod, ...aliases]);
  expect(new Set(names).size).toBe(names.length);
  expect(rows.filter(([, { since }]) => since && semanticVersion(since) !== since)).toEqual([]);
  expect(Object.keys(PACKAGES)).toEqual(expect.arrayContaining(Object.keys(LAST_RELEASES)));
});
