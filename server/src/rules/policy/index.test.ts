import { expect, test } from "vitest";
import { findingsIn } from "../../testing/findings.js";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const files = specRepo({
  Helper: { version: "1.0", license: "Apache License, Version 2.0", dependencies: { MockKit: [] } },
  MockKit: { version: "1.0", license: { type: "GPL-3.0" } },
});
const under = (policy, more = {}) => ({ only: "policy", files: { ...files, ...more }, settings: { policy } });
const app = (lines, tests = "") =>
  `platform :ios, '15.0'\ntarget('App') { ${lines} }\ntarget('AppTests') { ${tests} }`;
const onlyTests = { restricted: { "Mock*": { targets: ["*Tests"] } } };
const onlyDebug = { restricted: { MockKit: { configurations: ["Debug"] } } };

test.each([
  [{}, app("pod 'Helper'; pod 'G', :git => 'u'"), []],
  [{ banned: { MockKit: "Use fakes." } }, app("pod 'Helper'"), ["error banned-pod «'Helper'»"]],
  [onlyTests, app("pod 'Helper'"), ["error restricted-pod «'Helper'»"]],
  [onlyTests, app("", "pod 'Helper'"), []],
  [onlyDebug, app("pod 'Helper', :configuration => 'Debug'"), ["error restricted-pod «'Helper'»"]],
  [onlyDebug, app("pod 'Helper'; pod 'MockKit', :configuration => 'debug'"), []],
  [{ allowedLicenses: ["Apache-2.0"] }, app("pod 'Helper'"), ["error license «'Helper'»"]],
  [{ allowedLicenses: ["Apache-2.0", "GPL 3"] }, app("pod 'Helper'"), []],
  [
    { pinGitPods: true },
    app("pod 'G', :git => 'u'; pod 'H', :git => 'u', :tag => '1'"),
    ["error unpinned-git-pod «:git»"],
  ],
])("%j on %j", async (policy, text, expected) =>
  expect(await findingsIn(under(policy), text)).toEqual(expected),
);

test("tells the way by which a pod comes in, without its subspecs", () => {
  const lock = "PODS:\n  - A (1):\n    - A/Core\n  - A/Core (1):\n    - B\n  - B (1):\n    - C\n  - C (1)\n";
  return checkDiagnostics(
    under({ banned: { C: "" } }, { "/Podfile.lock": lock }),
    `
target('App') { pod 'A' }
#                   ^^^ error policy/banned-pod: C, which comes in through A → B, is banned in this project.
`,
  );
});

test("pins a branch to the locked commit", () =>
  checkFix(
    under({ pinGitPods: true }, { "/Podfile.lock": "CHECKOUT OPTIONS:\n  G:\n    :commit: abc\n" }),
    "pod 'G', git: 'u', branch: 'main'",
    "pod 'G', git: 'u', commit: 'abc'",
  ));
