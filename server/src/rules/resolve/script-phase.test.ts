import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const files = specRepo({
  Maps: { version: "1.0", script_phases: { name: "Upload", script: "true" } },
  Plain: "1.0",
});
const options = { only: "resolve/script-phase", files };

test("names the script", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Maps'
#   ^^^^^^ information resolve/script-phase: Maps will run "Upload" as a script in each build. Read its podspec before you build.
`),
  ));

test("is silent on a version that is locked already", () =>
  checkDiagnostics(
    { ...options, files: { ...files, "/Podfile.lock": "PODS:\n  - Maps (1.0)\n" } },
    inApp("pod 'Maps'"),
  ));

test.each(["pod 'Plain'", "pod %x(name)"])("is silent on %s", (line) =>
  checkDiagnostics(options, inApp(line)),
);
