import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "podfile/wrong-arguments" };

test("reports too few and too many arguments", () =>
  checkDiagnostics(
    options,
    `
pod
^^^ error podfile/wrong-arguments: pod needs its name, as in pod(name, *requirements, options = {}).
use_modular_headers! true
#                    ^^^^ error podfile/wrong-arguments: use_modular_headers! takes no arguments.
source 'a.git', 'b.git'
#               ^^^^^^^ error podfile/wrong-arguments: source takes at most 1 argument.
`,
  ));

test("warns about an abstract target without a block", () =>
  checkDiagnostics(
    options,
    `
abstract_target 'Shared'
^^^^^^^^^^^^^^^ warning podfile/wrong-arguments: This abstract_target has no block, so it does nothing.
`,
  ));

test.each([
  "use_frameworks!; platform :ios, '15.0'; pod 'A', '> 1', '< 2', '!= 1.5'",
  "abstract_target('Shared') {}",
])("accepts optional and repeated arguments: %j", (text) => checkDiagnostics(options, text));

test("leaves a target's options to podfile/target-options", () =>
  checkDiagnostics(options, "target 'App', :exclusive => true"));

test("is silent on an unknown number of arguments", () =>
  checkDiagnostics(options, "pod(*%x(cat POD).split)"));
