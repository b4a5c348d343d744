import { expect, test } from "vitest";
import { checkDiagnostics, checkFix, diagnosticsIn } from "../../testing/fixture.js";
import { npmApp, podspec, reactNativePodfile, REQUIRE_REACT_NATIVE } from "../../testing/framework-apps.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const withKit = (lines: string) => ({
  ...npmApp({ kit: { "Kit.podspec": podspec("Kit", lines) } }),
  only: "path/script-error",
});

const linking = (marker: string) => `
${REQUIRE_REACT_NATIVE}
platform :ios, '15.1'
target 'App' do
  use_native_modules!
  ^^^^^^^^^^^^^^^^^^^ ${marker}
end
`;

test("reports a library's podspec that raises, on the helper that links it", () =>
  checkDiagnostics(
    withKit('raise "Set $KitRegion\\n  in your Podfile." unless $KitRegion'),
    linking("error path/script-error: Kit.podspec of kit stops pod install: Set $KitRegion in your Podfile."),
  ));

test.each([
  ["puts 'Turn Hermes on.'\nexit", ": Turn Hermes on."],
  ["Pod::UI.warn('Turn Hermes on.'); exit 1", ": Turn Hermes on."],
  ["puts 'Checking.'\nversion = 1\nexit", "."],
  ["puts 'Checking.'\nexit unless $KitRegion", "."],
])("takes the reason for an exit from what is printed just before, in %j", (lines, ending) =>
  checkDiagnostics(
    withKit(lines),
    linking(`error path/script-error: Kit.podspec of kit stops pod install${ending}`),
  ),
);

test("adds what a failed Node script has printed", () => {
  const lines = `unless system("node -e \\"console.error('Use Base 2.'); process.exit(1)\\"")\n  abort 'Wrong Base'\nend`;
  return checkDiagnostics(
    withKit(lines),
    linking("error path/script-error: Kit.podspec of kit stops pod install: Wrong Base. Use Base 2."),
  );
});

test("names the package, and links to the place", async () => {
  const [{ packages, related }] = await diagnosticsIn(withKit("raise 'No.'"), reactNativePodfile());
  expect([packages, related[0].at.path]).toEqual([
    [{ manager: "npm", name: "kit" }],
    "/app/node_modules/kit/Kit.podspec",
  ]);
});

test("names the package that a podspec reads and the app lacks", () =>
  checkDiagnostics(
    withKit("File.read('../base/package.json')"),
    linking(
      "error path/script-error: Kit.podspec of kit needs the npm package base, which is not installed. Run npm install base.",
    ),
  ));

test("reports a helper that the installed framework lacks", () =>
  checkDiagnostics(
    withKit("spm_dependency(s)"),
    linking(
      "error path/script-error: Kit.podspec of kit calls spm_dependency, which no script of this app defines.…",
    ),
  ));

test("only informs where an unset variable leads to the raise", () =>
  checkDiagnostics(
    withKit("raise 'Set TOKEN.' unless ENV['TOKEN']"),
    linking(
      "information path/script-error: With the files and environment variables that podls sees, Kit.podspec of kit stops pod install: Set TOKEN.",
    ),
  ));

test("only informs where the app's own podspec looks for a build's output", () =>
  checkDiagnostics(
    {
      ...npmApp(
        {},
        { "/app/ios/Kit.podspec": completePodspec("raise 'Build first.' unless Dir.exist?('build')") },
      ),
      only: "path/script-error",
    },
    `
pod 'Kit', :path => '.'
^^^ information path/script-error: With the files and environment variables that podls sees, Kit.podspec stops pod install: Build first.
`,
  ));

test.each([
  "raise 'No.' if $KitRegion",
  "raise 'No.' unless system('node validate.js')",
  "begin; File.read('none'); rescue; end",
  "spm_dependency(s) if respond_to?(:spm_dependency, true)",
])("is silent on %s", (lines) => checkDiagnostics(withKit(lines), reactNativePodfile()));

test("corrects a path that misses the framework's package", () =>
  checkFix(
    withKit(""),
    reactNativePodfile({ inside: "use_react_native!(:path => '../../node_modules/react-native')" }),
    reactNativePodfile({ inside: "use_react_native!(:path => '../node_modules/react-native')" }),
  ));
