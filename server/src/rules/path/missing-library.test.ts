import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { flutterApp, flutterPodfile, podspec } from "../../testing/framework-apps.js";

const only = "path/missing-library";

test("reports the plugins that are listed but gone, in one finding", () =>
  checkDiagnostics(
    { ...flutterApp({ camera: {}, share: {} }), only },
    `
require '/sdk/packages/flutter_tools/bin/podhelper'
flutter_install_all_ios_pods __dir__
^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error path/missing-library: CocoaPods finds no podspec for camera and share: there is no .symlinks/plugins/camera/ios/camera.podspec. Run flutter pub get.
`,
  ));

test("is silent on a plugin that is there", () =>
  checkDiagnostics(
    { ...flutterApp({ camera: { "camera.podspec": podspec("camera") } }), only },
    flutterPodfile(),
  ));

test("is silent where the Podfile runs a command that may fetch it", () =>
  checkDiagnostics({ ...flutterApp({ camera: {} }), only }, flutterPodfile("system('flutter pub get')")));
