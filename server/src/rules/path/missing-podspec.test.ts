import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const files = { "/Modules/Kit/Kit.podspec": completePodspec(""), "/Empty/README": "" };
const options = { only: "path/missing-podspec", files };

test("says where the podspec is", () =>
  checkDiagnostics(
    options,
    `
pod 'Kit', :path => 'Modules'
#                   ^^^^^^^^^ error path/missing-podspec: There is no Kit.podspec in Modules, but there is one at Modules/Kit/Kit.podspec.
`,
  ));

test("says what the folder has instead", () =>
  checkDiagnostics(
    options,
    `
pod 'Charts', :path => 'Modules/Kit'
#                      ^^^^^^^^^^^^^ error path/missing-podspec: There is no Charts.podspec in Modules/Kit, so CocoaPods cannot find Charts. Found Kit; the name must match exactly.
pod 'Maps', :path => 'Empty'
#                    ^^^^^^^ error path/missing-podspec: There is no Maps.podspec in Empty, so CocoaPods cannot find Maps.
pod 'Places', :path => 'Gone'
#                      ^^^^^^ error path/missing-podspec: There is no Places.podspec in Gone, so CocoaPods cannot find Places. That folder does not exist.
`,
  ));

test("reports a folder without podspecs once, however many pods name it", () =>
  checkDiagnostics(
    options,
    `
pod 'Maps', :path => 'Empty'
#                    ^^^^^^^ error path/missing-podspec: There is no Maps.podspec in Empty, so CocoaPods cannot find Maps.
pod 'Places', :path => 'Empty/'
`,
  ));

test("reports the podspec directive", () =>
  checkDiagnostics(
    options,
    `
podspec :path => 'Kit.podspec'
^^^^^^^ error path/missing-podspec: podspec finds no file at Kit.podspec. Name one with :path.
`,
  ));

test("only says to install, once, while there is no node_modules", () =>
  checkDiagnostics(
    options,
    `
pod 'A', :path => 'node_modules/a'
#                 ^^^^^^^^^^^^^^^^ information path/missing-podspec: A is not installed yet. Run npm install before pod install.
pod 'B', :path => 'node_modules/b'
`,
  ));

test("is an error once node_modules exists", () =>
  checkDiagnostics(
    { ...options, files: { "/node_modules/b/package.json": "{}" } },
    `
pod 'A', :path => 'node_modules/a'
#                 ^^^^^^^^^^^^^^^^ error path/missing-podspec: There is no A.podspec in node_modules/a, so CocoaPods cannot find A. That folder does not exist.
`,
  ));

test.each([
  "pod 'Kit/Core', :path => 'Modules/Kit'",
  "pod 'Kit', :podspec => 'Modules/Kit/Kit.podspec'",
  "podspec :path => 'Modules/Kit/Kit'",
  "pod 'A', :path => '.symlinks/plugins/a/ios'",
])("accepts a podspec that exists, or that a framework's tool generates: %j", (text) =>
  checkDiagnostics(options, text),
);

test.each([
  "pod 'A', :path => \"#{ENV['CHECKOUTS']}/A\"",
  "pod 'A', :path => %x(cat PATH)",
  "pod 'A', :path => '../A' if ENV['DEV']",
  "system 'git clone a.git A'; pod 'A', :path => 'A'",
])("is silent where the path, the condition or the files are unknown: %j", (text) =>
  checkDiagnostics(options, text),
);

test.each([
  ["Change to Modules/Kit", "pod 'Kit', :path => 'Modules'", "pod 'Kit', :path => 'Modules/Kit'"],
  [
    "Change to Modules/Kit/Kit.podspec",
    "pod 'Kit', :podspec => 'Modules/Kit.podspec'",
    "pod 'Kit', :podspec => 'Modules/Kit/Kit.podspec'",
  ],
  ["Change to Kit/Core", "pod 'Kti/Core', :path => 'Modules/Kit'", "pod 'Kit/Core', :path => 'Modules/Kit'"],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
