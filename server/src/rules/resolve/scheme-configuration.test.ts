import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const runningIn = (Run) => ({ version: "1.0", scheme: { build_configurations: { Run } } });
const specs = specRepo({ Staged: runningIn("Staging"), Plain: runningIn("Debug") });
const options = {
  only: "resolve/scheme-configuration",
  files: { ...specs, ...xcodeProject("/App.xcodeproj", { App: {} }) },
};

test("names the project's configurations", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Staged'
#   ^^^^^^^^ error resolve/scheme-configuration: The scheme of Staged needs a build configuration named Staging, but the project has Debug and Release.
`),
  ));

test.each(["pod 'Plain'", "pod 'Staged'; project 'App', 'Staging' => :debug"])("accepts %s", (lines) =>
  checkDiagnostics(options, inApp(lines)),
);

test("is silent without the Xcode project", () =>
  checkDiagnostics({ ...options, files: specs }, inApp("pod 'Staged'")));
