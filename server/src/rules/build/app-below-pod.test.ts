import { expect, test } from "vitest";
import { hookSetting, inApp, podfileWith, UNREAD_HOOK } from "../../testing/build-fixture.js";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";
import { SWIFT_POD } from "./example-pod.js";

const CODE = "app-below-pod";
const IOS_16 = { platforms: { ios: "16.0" } };
const pods = {
  Charts: { ...SWIFT_POD, ...IOS_16 },
  Logger: IOS_16,
  Reports: { ...IOS_16, dependencies: { Charts: [] } },
};
const podfile = (lines, hook) => podfileWith(lines, hook).replace("15.0", "16.0");
const appWith = (name, text = "") =>
  inApp(CODE, { pods, targets: { App: { files: [name] } }, files: { [`/${name}`]: text } });

test("compares the Xcode target with its Swift pods", () =>
  checkDiagnostics(
    appWith("App.swift"),
    `
platform :ios, '16.0'
target 'App' do
#      ^^^^^ warning build/${CODE}: App is built for iOS 15.0, and so cannot import Charts ("module has a minimum deployment target of iOS 16.0"). In Xcode, select the target App and set Minimum Deployments on the General tab to 16.0.
  pod 'Charts'
  pod 'Logger'
end
`,
  ));

test("counts a pod that is not listed only if it is imported", async () => {
  const text = podfile("pod 'Reports'");
  expect(await diagnosticsIn(appWith("App.swift", "import UIKit"), text)).toEqual([]);
  expect(
    await diagnosticsIn(appWith("App.swift", "import UIKit\n@testable import Charts"), text),
  ).toHaveLength(1);
});

test("leaves an Objective-C app alone", () => checkDiagnostics(appWith("main.m"), podfile("pod 'Charts'")));

test.each([hookSetting("IPHONEOS_DEPLOYMENT_TARGET", "'15.0'"), UNREAD_HOOK])("is silent after %s", (hook) =>
  checkDiagnostics(appWith("App.swift"), podfile("pod 'Charts'", hook)),
);
