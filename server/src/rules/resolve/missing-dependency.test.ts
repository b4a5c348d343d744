import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const needing = (dependencies) => ({ version: "1.0", dependencies });
const files = {
  ...specRepo({
    Fernwood: "1.0",
    NeedsPod: needing({ Gone: [] }),
    NeedsVersion: needing({ Fernwood: ["2.0"] }),
    NeedsSubspec: needing({ "Fernwood/UI": [] }),
  }),
  "/Modules/Kit/Kit.podspec": completePodspec("s.dependency 'Near'"),
  "/Modules/Near/Near.podspec": completePodspec("s.name = 'Near'"),
};
const options = { only: "resolve/missing-dependency", files };

test("reports a pod that no source has", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'NeedsPod'
#   ^^^^^^^^^^ error resolve/missing-dependency: No spec repo in use has a pod named Gone. It comes in through NeedsPod 1.0 → Gone.
`),
  ));

test("reports a version that no source has", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'NeedsVersion'
#   ^^^^^^^^^^^^^^ error resolve/missing-dependency: No version of Fernwood meets NeedsVersion 1.0 → Fernwood (= 2.0). The newest are 1.0.
`),
  ));

test("reports a subspec that no version has", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'NeedsSubspec'
#   ^^^^^^^^^^^^^^ error resolve/missing-dependency: Fernwood 1.0 has no subspec Fernwood/UI. It comes in through NeedsSubspec 1.0 → Fernwood/UI.
`),
  ));

test("accepts a dependency that the Podfile provides", () =>
  checkDiagnostics(options, inApp("pod 'Kit', :path => 'Modules/Kit'; pod 'Near', :path => 'Modules/Near'")));

test("leaves the Podfile's own line to resolve/no-such-pod", () =>
  checkDiagnostics(options, inApp("pod 'Gone'")));

test("is silent where a source cannot be read", () =>
  checkDiagnostics(
    options,
    inApp("source 'https://cdn.cocoapods.org/'; source 'https://private.test/'; pod 'NeedsPod'"),
  ));

test('offers the fix "Add Near from Modules/Near"', () =>
  checkFix(
    options,
    inApp("pod 'Kit', :path => 'Modules/Kit'"),
    inApp("pod 'Kit', :path => 'Modules/Kit'\npod 'Near', :path => 'Modules/Near'"),
    { title: "Add Near from Modules/Near", safe: false },
  ));
