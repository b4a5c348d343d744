import { test } from "vitest";
import { hookSetting, inApp, inLibrary, podfileWith, UNREAD_HOOK } from "../../testing/build-fixture.js";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { SWIFT_POD } from "./example-pod.js";

const CODE = "bridging-header";
const KEY = "SWIFT_OBJC_BRIDGING_HEADER";
const BRIDGED = { pod_target_xcconfig: { [KEY]: "Bridge.h" } };
const app = inApp(CODE, { pods: { Charts: { ...SWIFT_POD, ...BRIDGED }, Logger: BRIDGED } });

test("reports a Swift framework with a bridging header", () =>
  checkDiagnostics(
    app,
    podfileWith(`
use_frameworks! :linkage => :static
pod 'Logger'
pod 'Charts'
#   ^^^^^^^^ warning build/${CODE}: Charts is a framework with ${KEY}, so the build fails with "using bridging headers with framework targets is unsupported". Update to a release without it, or remove use_frameworks!.
`),
  ));

test.each([
  podfileWith("pod 'Charts'"),
  podfileWith("use_frameworks!\npod 'Charts'", hookSetting(KEY, "''")),
  podfileWith("use_frameworks!\npod 'Charts'", UNREAD_HOOK),
])("is silent on %s", (text) => checkDiagnostics(app, text));

test("warns the author, in the older xcconfig too", () =>
  checkDiagnostics(
    inLibrary(CODE, ["Kit.swift", "Bridge.h"]),
    completePodspec(`
s.xcconfig = { '${KEY}' => 'Bridge.h' }
#              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning build/${CODE}: With ${KEY}, … Remove the setting, and make the headers that Swift needs public.
`),
  ));
