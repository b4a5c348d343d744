import { expect, test } from "vitest";
import { checkDiagnostics, checkFix, diagnosticsIn } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const needing = (version, requirement) => ({ version, dependencies: { Fernwood: [requirement] } });
const files = specRepo({
  Fernwood: ["1.8.0", "2.1.0"],
  Kitestring: [needing("1.0", "~> 1.0"), needing("2.0", "~> 2.0")],
  Bramble: needing("5.0", "~> 2.0"),
});
const options = { only: "resolve/version-conflict", files };

test("shows each chain of the conflict, and the way out", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Kitestring', '1.0'
#   ^^^^^^^^^^^^ error resolve/version-conflict: No single version of Fernwood meets all of: Kitestring 1.0 → Fernwood (~> 1.0); Bramble 5.0 → Fernwood (~> 2.0). To fix it, change Kitestring to '~> 2.0'.
pod 'Bramble'
`),
  ));

test("links to the other line", async () =>
  expect(await diagnosticsIn(options, inApp("pod 'Kitestring', '1.0'\npod 'Bramble'"))).toMatchObject([
    { related: [{ message: "Bramble 5.0 → Fernwood (~> 2.0)" }] },
  ]));

test("accepts pods that agree on an older version", () =>
  checkDiagnostics(options, inApp("pod 'Kitestring'; pod 'Fernwood', '~> 1.0'")));

test("leaves a contradiction between lines to version/unsatisfiable", () =>
  checkDiagnostics(options, inApp("pod 'Fernwood', '~> 1.0'; pod 'Fernwood', '~> 2.0'")));

test.each([
  "pod 'Kitestring', %x(cat VERSION); pod 'Bramble'",
  "pod 'Kitestring', '1.0'; pod 'Bramble'; require 'house'; house_pods",
])("is silent where a requirement is unknown, or unknown code may add pods: %j", (lines) =>
  checkDiagnostics(options, inApp(lines)),
);

test("offers the fix \"Change Kitestring to '~> 2.0'\"", () =>
  checkFix(
    options,
    inApp("pod 'Kitestring', '1.0'; pod 'Bramble'"),
    inApp("pod 'Kitestring', '~> 2.0'; pod 'Bramble'"),
    { title: "Change Kitestring to '~> 2.0'", safe: false },
  ));
