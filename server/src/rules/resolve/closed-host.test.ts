import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const files = specRepo({
  Old: { version: "1.0", source: { http: "https://dl.bintray.com/a/Old.zip" } },
  Helper: { version: "1.0", dependencies: { Old: [] } },
  Alike: { version: "1.0", source: { http: "https://notbintray.com/a.zip" } },
});
const options = { only: "resolve/closed-host", files };

test("names the pod that needs the download", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Helper'
#   ^^^^^^^^ warning resolve/closed-host: Old 1.0, which Helper needs, cannot be downloaded: Bintray shut down in May 2021. Update the pod, or give it another source.
`),
  ));

test("reports a URL in the Podfile", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Kit', :git => 'git://github.com/a/Kit.git'
#                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning resolve/closed-host: This cannot be downloaded: GitHub turned off git:// in March 2022. Use https://.
`),
  ));

test("changes to HTTPS", () =>
  checkFix(options, "source 'git://github.com/a/Specs.git'", "source 'https://github.com/a/Specs.git'"));

test.each(["pod 'Alike'", "pod 'Kit', :git => 'git://example.com/Kit.git'", "pod 'Kit', :git => %x(url)"])(
  "is silent on %s",
  (line) => checkDiagnostics(options, inApp(line)),
);
