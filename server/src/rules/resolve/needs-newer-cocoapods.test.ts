import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const repo = specRepo({ Demanding: { version: "1.0", cocoapods_version: ">= 1.16" } });
const bundling = (version) => ({ ...repo, "/Gemfile.lock": `GEM\n  specs:\n    cocoapods (${version})\n` });
const options = { only: "resolve/needs-newer-cocoapods", files: bundling("1.15.2") };

test("names both versions", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Demanding'
#   ^^^^^^^^^^^ error resolve/needs-newer-cocoapods: Demanding needs CocoaPods >= 1.16, but Gemfile.lock has 1.15.2. Run bundle update cocoapods.
`),
  ));

test("accepts a CocoaPods that is new enough", () =>
  checkDiagnostics({ ...options, files: bundling("1.16.0") }, inApp("pod 'Demanding'")));

test("is silent where the version of CocoaPods is unknown", () =>
  checkDiagnostics({ ...options, files: repo }, inApp("pod 'Demanding'")));
