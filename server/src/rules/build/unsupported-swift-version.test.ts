import { expect, test } from "vitest";
import { hookSetting, inApp, inLibrary, podfileWith } from "../../testing/build-fixture.js";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { SWIFT_POD } from "./example-pod.js";

const CODE = "unsupported-swift-version";
const pods = {
  Old: { ...SWIFT_POD, swift_versions: ["3.1"] },
  Both: { ...SWIFT_POD, swift_versions: ["3.2", "4.2"] },
  Objective: { swift_versions: ["3.0"] },
  Configured: { source_files: "*.swift", pod_target_xcconfig: { SWIFT_VERSION: "3.0" } },
};
const app = inApp(CODE, { pods });

test("reports a Swift pod that has nothing newer than Swift 3", () =>
  checkDiagnostics(
    app,
    podfileWith(`
pod 'Both'
pod 'Objective'
pod 'Old'
#   ^^^^^ warning build/${CODE}: Old is built with Swift 3.1, so Xcode fails with "SWIFT_VERSION '3.1' is unsupported". Update to a newer release, or try Swift 4.0 in post_install.
`),
  ));

test.each(["Old", "Configured"])("offers a hook that settles %s", async (name) => {
  const text = podfileWith(`pod '${name}'`);
  const [{ fixes }] = await diagnosticsIn(app, text);
  await checkDiagnostics(app, text + fixes[0].edits[0].text);
});

test("blames a hook that chooses Swift 3", async () =>
  expect(
    await diagnosticsIn(app, podfileWith("pod 'Both'", hookSetting("SWIFT_VERSION", "'3.0'"))),
  ).toMatchObject([{ message: expect.stringContaining("Assign 4.0 or later here.") }]));

test("is silent on an unknown version", () =>
  checkDiagnostics(app, podfileWith("pod 'Old'", hookSetting("SWIFT_VERSION", "`cat version`"))));

test("warns the author", () =>
  checkDiagnostics(
    inLibrary(CODE, ["Kit.swift"]),
    completePodspec(`
s.swift_version = '3.2'
#                 ^^^^^ warning build/${CODE}: The pod is built with Swift 3.2, … Move its code to Swift 4.0 or later.
`),
  ));
