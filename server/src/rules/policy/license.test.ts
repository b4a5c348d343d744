import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const files = specRepo({
  Helper: { version: "1.0", license: "Apache License, Version 2.0", dependencies: { Charts: [] } },
  Charts: { version: "1.0", license: { type: "GPL-3.0" } },
  Maps: { version: "1.0", license: "The MIT License" },
  Unlicensed: "1.0",
});
const options = {
  only: "policy/license",
  files,
  settings: { policy: { allowedLicenses: ["Apache-2.0", "MIT"] } },
};

test("names the license, also of a dependency", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Charts'
#   ^^^^^^^^ error policy/license: Charts has the license GPL-3.0; this project allows Apache-2.0 and MIT.
pod 'Helper'
#   ^^^^^^^^ error policy/license: Charts, which comes in through Helper, has the license GPL-3.0; this project allows Apache-2.0 and MIT.
`),
  ));

test("ignores the differences in spelling", () =>
  checkDiagnostics(
    { ...options, settings: { policy: { allowedLicenses: ["apache 2", "GPL v3", "MIT"] } } },
    inApp("pod 'Helper'; pod 'Maps'"),
  ));

test.each(["pod 'Unlicensed'", "pod 'Private', :git => 'private.git'"])(
  "is silent where the license is unknown: %j",
  (lines) => checkDiagnostics(options, inApp(lines)),
);

test("is silent without a list of licenses", () =>
  checkDiagnostics({ ...options, settings: { policy: { pinGitPods: true } } }, inApp("pod 'Charts'")));
