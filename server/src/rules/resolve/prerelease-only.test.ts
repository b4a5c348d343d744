import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const options = { only: "resolve/prerelease-only", files: specRepo({ Early: "1.0-beta" }) };

test("names the prerelease", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Early'
#   ^^^^^^^ error resolve/prerelease-only: Only prereleases of Early fit, and CocoaPods takes one only when a requirement names it, as in '1.0-beta'.
`),
  ));

test("accepts a requirement that names a prerelease", () =>
  checkDiagnostics(options, inApp("pod 'Early', '>= 1.0-alpha'")));

test("is silent on an unknown requirement", () =>
  checkDiagnostics(options, inApp("pod 'Early', %x(cat VERSION)")));
