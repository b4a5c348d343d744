import { test } from "vitest";
import { hookSetting, inApp, inLibrary, podfileWith, UNREAD_HOOK } from "../../testing/build-fixture.js";
import { checkDiagnostics, checkFix, diagnosticsIn } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { SWIFT_POD } from "./example-pod.js";

const CODE = "pod-below-dependency";
const pods = {
  Charts: { ...SWIFT_POD, platforms: { ios: "13.0" }, dependencies: { Geometry: [], Logger: [] } },
  Legacy: { platforms: { ios: "13.0" }, dependencies: { Geometry: [] } },
  Geometry: SWIFT_POD,
  Logger: {},
};
const app = inApp(CODE, { pods });

test("reports a Swift pod below a Swift pod, but neither side in Objective-C", () =>
  checkDiagnostics(
    app,
    podfileWith(`
pod 'Legacy'
pod 'Charts'
#   ^^^^^^^^ warning build/${CODE}: Charts is built for iOS 13.0, and so cannot import Geometry ("module has a minimum deployment target of iOS 15.0"). Raise the deployment target in the podspec or in post_install.
`),
  ));

test("offers a hook that settles it", async () => {
  const text = podfileWith("pod 'Charts'");
  const [{ fixes }] = await diagnosticsIn(app, text);
  await checkDiagnostics(app, text + fixes[0].edits[0].text);
});

test.each([hookSetting("IPHONEOS_DEPLOYMENT_TARGET", "'15.0'"), UNREAD_HOOK])("is silent after %s", (hook) =>
  checkDiagnostics(app, podfileWith("pod 'Charts'", hook)),
);

const podspec = (version) => completePodspec(`s.platform = :ios, '${version}'\ns.dependency 'Geometry'`);

test("raises the podspec of an app's own pod", () =>
  checkFix(
    inLibrary(CODE, ["Kit.swift"], { pods, files: { "/Podfile": podfileWith("pod 'Kit', :path => 'kit'") } }),
    podspec("13.0"),
    podspec("15.0"),
  ));

test("leaves a failing lint to its own rule", () =>
  checkDiagnostics(inLibrary(CODE, ["Kit.swift"], { pods }), podspec("13.0")));
