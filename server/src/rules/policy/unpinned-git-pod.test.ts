import { test } from "vitest";
import { checkDiagnostics, checkFix, checkNoFix } from "../../testing/fixture.js";

const options = { only: "policy/unpinned-git-pod", settings: { policy: { pinGitPods: true } } };
const locked = { ...options, files: { "/Podfile.lock": "CHECKOUT OPTIONS:\n  A:\n    :commit: abc123\n" } };

test("reports a pod without a tag or commit, and a branch that overrides one", () =>
  checkDiagnostics(
    options,
    `
pod 'A', :git => 'a.git'
#        ^^^^ error policy/unpinned-git-pod: This project requires git pods to be pinned. Give A a :tag or :commit.
pod 'B', :git => 'b.git', :tag => '1.0', :branch => 'main'
#                                        ^^^^^^^ error policy/unpinned-git-pod: This project requires git pods to be pinned. Give B a :tag or :commit instead of :branch.
`,
  ));

test.each([
  "pod 'A', :git => 'a.git', :tag => '1.0'",
  "pod 'A', :git => 'a.git', :commit => 'abc123'",
  "pod 'A', :path => 'A'",
])("accepts a tag or commit, and other sources: %j", (text) => checkDiagnostics(options, text));

test("is silent on an unknown tag", () =>
  checkDiagnostics(options, "pod 'A', :git => 'a.git', :tag => %x(cat TAG)"));

test("is silent without the policy", () =>
  checkDiagnostics({ ...options, settings: {} }, "pod 'A', :git => 'a.git'"));

test.each([
  [
    "Pin to the locked commit",
    "pod 'A', git: 'a.git', branch: 'main'",
    "pod 'A', git: 'a.git', commit: 'abc123'",
  ],
  [
    "Pin to the locked commit",
    "pod 'A/Core', :git => 'a.git'",
    "pod 'A/Core', :git => 'a.git', :commit => 'abc123'",
  ],
])("offers the fix %j", (title, before, after) => checkFix(locked, before, after, { title, safe: false }));

test("has no fix without a locked commit", () => checkNoFix(options, "pod 'A', :git => 'a.git'"));
