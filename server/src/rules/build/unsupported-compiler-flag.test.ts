import { expect, test } from "vitest";
import { inApp, inLibrary, podfileWith, UNREAD_HOOK } from "../../testing/build-fixture.js";
import { checkDiagnostics, checkFix, diagnosticsIn } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const CODE = "unsupported-compiler-flag";
const pods = {
  Crypto: { compiler_flags: ["-DFAST", "-GCC_WARN_INHIBIT_ALL_WARNINGS"] },
  Logger: { compiler_flags: "-DNO-GCC_ASM" },
};
const settings = { xcode: "16" };
const app = inApp(CODE, { pods, settings });

test("reports the flag, but not a word that contains it", () =>
  checkDiagnostics(
    app,
    podfileWith(`
pod 'Logger'
pod 'Crypto'
#   ^^^^^^^^ warning build/${CODE}: Crypto is compiled with -GCC_WARN_INHIBIT_ALL_WARNINGS, which Xcode 16 and later reject with "unsupported option '-G'". Update to a release without the flag, or remove it in post_install.
`),
  ));

test("is a note without a sign of Xcode 16, and silent for Xcode 15", async () => {
  const text = podfileWith("pod 'Crypto'");
  expect(await diagnosticsIn(inApp(CODE, { pods }), text)).toMatchObject([{ severity: "information" }]);
  await checkDiagnostics(inApp(CODE, { pods, settings: { xcode: "15.4" } }), text);
});

test("strips the flag in a hook", () =>
  checkFix(
    app,
    podfileWith("pod 'Crypto'"),
    podfileWith(
      "pod 'Crypto'",
      `
post_install do |installer|
  # Xcode 16 and later reject the compiler flags that start with -GCC_.
  installer.generated_projects.flat_map(&:targets).each do |target|
    next unless ['Crypto'].include?(target.name)
    target.source_build_phase.files.each do |file|
      flags = file.settings && file.settings['COMPILER_FLAGS']
      file.settings['COMPILER_FLAGS'] = flags.gsub(/(^| )-GCC_\\S*/, '') if flags
    end
  end
end
`,
    ),
  ));

test("is silent after a hook that cannot be read", () =>
  checkDiagnostics(app, podfileWith("pod 'Crypto'", UNREAD_HOOK)));

test.each([
  ["node_modules/react-native/scripts/cocoapods/spm", 1],
  ["scripts/tidy", 0],
])("takes a removal in %s that cannot be followed to leave %i findings", async (script, count) => {
  const files = { [`/${script}.rb`]: "def tidy(installer)\n  Marshal.load('').remove_from_project\nend\n" };
  const hook = `require_relative '${script}'\npost_install { |installer| tidy(installer) }`;
  const options = inApp(CODE, { pods, settings, files });
  expect(await diagnosticsIn(options, podfileWith("pod 'Crypto'", hook))).toHaveLength(count);
});

test("removes the flag from a podspec", () =>
  checkFix(
    inLibrary(CODE, ["Kit.m"], { settings }),
    completePodspec("s.compiler_flags = '-DFAST -GCC_WARN_INHIBIT_ALL_WARNINGS -w'"),
    completePodspec("s.compiler_flags = '-DFAST -w'"),
  ));
