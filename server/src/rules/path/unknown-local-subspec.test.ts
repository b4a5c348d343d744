import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const files = {
  "/Kit/Kit.podspec": completePodspec("s.subspec('Core') { |core| core.subspec 'Cache' }\ns.test_spec"),
  "/Vague/Vague.podspec": completePodspec("s.name = 'Vague'\ns.subspec %x(cat NAME)"),
};
const options = { only: "path/unknown-local-subspec", files };

test("suggests a subspec, or lists them", () =>
  checkDiagnostics(
    options,
    `
pod 'Kit/Core/Cach', :path => 'Kit'
#   ^^^^^^^^^^^^^^^ error path/unknown-local-subspec: Kit/Core has no subspec Cach. Did you mean Cache?
pod 'Kit', :path => 'Kit', :testspecs => ['Tests', 'Snapshots']
#                                                  ^^^^^^^^^^^ error path/unknown-local-subspec: Kit has no subspec Snapshots. It has Core and Tests.
podspec :path => 'Kit/Kit.podspec', :subspec => 'Cor'
#                                               ^^^^^ error path/unknown-local-subspec: Kit has no subspec Cor. Did you mean Core?
`,
  ));

test.each([
  "pod 'Kit/Core/Cache', :path => 'Kit'",
  "pod 'Kit', :path => 'Kit', :subspecs => ['Core'], :testspecs => ['Tests']",
])("accepts subspecs that exist: %j", (text) => checkDiagnostics(options, text));

test.each([
  "pod 'Vague/Core', :path => 'Vague'",
  "pod 'Kit', :path => 'Kit', :subspecs => [%x(cat NAME), \"Cor#{ENV['SUFFIX']}\"]",
])("is silent where a name is unknown: %j", (text) => checkDiagnostics(options, text));

test.each([
  ["Change to Kit/Core", "pod 'Kit/Cor', :path => 'Kit'", "pod 'Kit/Core', :path => 'Kit'"],
  [
    "Change to Core",
    "pod 'Kit', :path => 'Kit', :subspecs => ['Cor']",
    "pod 'Kit', :path => 'Kit', :subspecs => ['Core']",
  ],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
