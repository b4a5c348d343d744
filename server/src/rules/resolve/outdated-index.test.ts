import { expect, test } from "vitest";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";
import { specRepo } from "../../testing/spec-repo.js";
import { appWith, lockfileWith } from "../../testing/update-project.js";

const SPECS = {
  Swiftline: "0.5.0",
  Wire: ["4.0", "4.9"],
  Router: { version: "1.0", dependencies: { Wire: [] } },
};
const locking = (lock, more = {}) => ({
  only: "resolve",
  files: { ...specRepo(SPECS, { shardWidths: [] }), "/Podfile.lock": lock },
  ...more,
});
const AHEAD = lockfileWith(["SwiftLint", "Wire (~> 5.0)"], ["SwiftLint (0.57.0)"], ["Wire (5.1)"]);

test("says once that the index is older than the lockfile, and calls nothing missing", () =>
  checkDiagnostics(
    locking(AHEAD),
    `
platform :ios, '15.0'
target 'App' do
  pod 'SwiftLint'
      ^^^^^^^^^^^ warning resolve/outdated-index: The spec index on this machine is out of date: it lacks SwiftLint 0.57.0 and Wire 5.1 of Podfile.lock. Run pod repo update. Until then podls cannot tell whether a pod or version exists.
  pod 'Wire', '~> 5.0'
  pod 'Router/Recent'
  pod 'Unheard'
end
`,
  ));

test("offers commands, and no edit", async () => {
  const found = await diagnosticsIn(locking(AHEAD), appWith("pod 'SwiftLint'", "pod 'Wire', '~> 5.0'"));
  expect(found.flatMap(({ fixes }) => fixes)).toEqual([
    { title: "Run pod repo update", podArguments: ["repo", "update"] },
    { title: "Run pod install --repo-update", podArguments: ["install", "--repo-update"] },
  ]);
});

test("offers no pod update that would lower a pod that another one pulls in", () =>
  checkDiagnostics(
    locking(lockfileWith(["Router"], ["Router (1.0)", "Wire"], ["Wire (5.1)"])),
    `
platform :ios, '15.0'
^^^^^^^^ warning resolve/outdated-index: … it lacks Wire 5.1 of Podfile.lock. …
target('App') { pod 'Router' }
`,
  ));

test("holds for a private Git repo too", async () => {
  const url = "https://git.test/specs.git";
  const options = { only: "resolve", files: { ...specRepo(SPECS, { url }), "/Podfile.lock": AHEAD } };
  const found = await diagnosticsIn(
    options,
    `source '${url}'\n${appWith("pod 'SwiftLint'", "pod 'Wire', '~> 5.0'")}`,
  );
  expect(found.map(({ code }) => code)).toEqual(["resolve/outdated-index"]);
});

test("spares the podspec beside such a Podfile", () => {
  const { files } = locking(AHEAD);
  const options = {
    only: "resolve",
    path: "/Kit.podspec",
    files: { ...files, "/Podfile": appWith("pod 'SwiftLint'") },
  };
  return checkDiagnostics(
    options,
    completePodspec("s.dependency 'SwiftLint'; s.dependency 'Wire', '~> 5.0'"),
  );
});

test("is silent on an index that has all that is locked, and leaves a typo to its own rule", () =>
  checkDiagnostics(
    locking(lockfileWith(["Wire"], ["Wire (4.0)"])),
    `
pod 'Wire'
pod 'Routr'
    ^^^^^^^ error resolve/no-such-pod: … Did you mean Router?
`,
  ));

test("is silent where a source cannot be read", () =>
  checkDiagnostics(locking(AHEAD), "source `cat SOURCE`\npod 'SwiftLint'"));

test("takes the server's word that a locked pod is gone, but suggests no other pod for it", () =>
  checkDiagnostics(
    locking(lockfileWith(["SwiftLint"], ["SwiftLint (0.57.0)"]), { settings: { offline: false } }),
    `
pod 'SwiftLint'
    ^^^^^^^^^^^ error resolve/no-such-pod: No spec repo in use has a pod named SwiftLint, although Podfile.lock has it. It was withdrawn, or its source line is missing.
`,
  ));

test("accepts a locked pod from a repo that the Podfile no longer names", () => {
  const url = "https://git.test/specs.git";
  const lock = `${lockfileWith(["Secret"], ["Secret (1.0)"])}\nSPEC REPOS:\n  ${url}:\n    - Secret\n`;
  const files = {
    ...specRepo({ ...SPECS, Secret: "0.1" }),
    ...specRepo({ Secret: "1.0" }, { url }),
    "/Podfile.lock": lock,
  };
  return checkDiagnostics({ only: "resolve", files }, appWith("pod 'Secret', '1.0'"));
});
