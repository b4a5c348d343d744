import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/obsolete-form", path: "/Kit.podspec" };

test("reports forms that CocoaPods does not warn about", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.xcconfig = { 'DEFINES_MODULE' => 'YES' }
# ^^^^^^^^ hint podspec/obsolete-form: xcconfig changes the app's build settings as well as the pod's. Most pods want pod_target_xcconfig.
def s.post_install(target); end
#     ^^^^^^^^^^^^ information podspec/obsolete-form: CocoaPods no longer supports post_install. Move the work into prepare_command or script_phases.
s.resources = FileList['Images/*']
#             ^^^^^^^^ information podspec/obsolete-form: CocoaPods no longer supports FileList. Write the patterns as strings, and put exceptions in exclude_files.
`),
  ));

test.each([
  "s.user_target_xcconfig = { 'DEFINES_MODULE' => 'YES' }",
  "def s.helper; end",
  "s.resources = Rake::FileList['Images/*']",
])("accepts similar current forms: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test("is silent on an unknown receiver", () =>
  checkDiagnostics(options, completePodspec("load_settings.xcconfig = {}")));

test('offers the fix "Change to pod_target_xcconfig"', () =>
  checkFix(options, completePodspec("s.xcconfig = {}"), completePodspec("s.pod_target_xcconfig = {}"), {
    title: "Change to pod_target_xcconfig",
    safe: false,
  }));
