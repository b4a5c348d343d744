import { expect, test } from "vitest";
import { inApp, inLibrary, podfileWith } from "../../testing/build-fixture.js";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const CODE = "asset-catalog-collision";
const pods = { Icons: { resources: "Icons.xcassets" }, Vague: { resources: "Assets/*" } };
const targets = { App: { files: ["Assets.xcassets"] } };
const app = inApp(CODE, { pods, targets });

test("reports a static pod's catalog in an app that has one", () =>
  checkDiagnostics(
    app,
    podfileWith(`
pod 'Vague'
pod 'Icons'
#   ^^^^^^^ warning build/${CODE}: Icons copies an asset catalog into App, which has its own, so the build fails with "Multiple commands produce Assets.car". Update to a release that uses resource_bundles, or set :disable_input_output_paths in install!.
`),
  ));

test("sees what a pattern matches once the pod is downloaded", async () => {
  const files = { "/Pods/Vague/Assets/Media.xcassets/Contents.json": "{}" };
  expect(await diagnosticsIn(inApp(CODE, { pods, targets, files }), podfileWith("pod 'Vague'"))).toHaveLength(
    1,
  );
});

test("is silent in an app without a catalog", () =>
  checkDiagnostics(inApp(CODE, { pods }), podfileWith("pod 'Icons'")));

test.each([
  podfileWith("use_frameworks!\npod 'Icons'"),
  podfileWith("pod 'Icons'", "install! 'cocoapods', :disable_input_output_paths => true"),
  podfileWith("pod 'Icons'", "install! 'cocoapods', :disable_input_output_paths => system('true')"),
  podfileWith("pod 'Icons'", "post_integrate { system('sed -i /Assets.car/d outputs') }"),
])("is silent on %s", (text) => checkDiagnostics(app, text));

test("warns the author", () =>
  checkDiagnostics(
    inLibrary(CODE, ["Kit.m", "Icons.xcassets/Contents.json"]),
    completePodspec(`
s.resources = 'Sources/*.{png,xcassets}'
#             ^^^^^^^^^^^^^^^^^^^^^^^^^^ warning build/${CODE}: With static linking, … List it under resource_bundles, and load its assets from that bundle.
`),
  ));
