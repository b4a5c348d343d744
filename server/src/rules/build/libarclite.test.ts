import { expect, test } from "vitest";
import {
  hookSetting,
  hookWith,
  inApp,
  inLibrary,
  podfileWith,
  UNREAD_HOOK,
} from "../../testing/build-fixture.js";
import { checkDiagnostics, checkFix, checkNoFix, diagnosticsIn } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const KEY = "IPHONEOS_DEPLOYMENT_TARGET";
const pods = {
  Old: { platforms: { ios: "8.0" } },
  Ancient: { platforms: undefined },
  Nine: { platforms: { ios: "9.0" } },
  Binary: { platforms: { ios: "8.0" }, source_files: undefined, vendored_frameworks: "B.framework" },
  Charts: { dependencies: { Old: [] } },
};
const app = inApp("libarclite", { pods });
const library = inLibrary("libarclite", ["Kit.m"]);
const OLD = "use_frameworks!\npod 'Old'";

const raising = (
  installer,
) => `  # Raise the pods that ask for less than iOS 15.0, and leave the others alone.
  ${installer}.generated_projects.flat_map(&:targets).flat_map(&:build_configurations).each do |config|
    current = config.build_settings['${KEY}']
    next unless current && Gem::Version.correct?(current)
    next unless Gem::Version.new(current) < Gem::Version.new('15.0')
    config.build_settings['${KEY}'] = '15.0'
  end
`;

test("lists all old frameworks in one finding", () =>
  checkDiagnostics(
    app,
    podfileWith(`
use_frameworks!
pod 'Nine'
pod 'Old'
#   ^^^^^ warning build/libarclite: Ancient and Old are linked for iOS 8.0, whatever the platform line says, so Xcode 14.3 and later fail with "SDK does not contain 'libarclite'". Update the pods or raise their deployment target in post_install.
pod 'Ancient'
pod 'Binary'
`),
  ));

test("names the pod that needs it, and links to the podspec", async () => {
  const [{ message, related }] = await diagnosticsIn(app, podfileWith("use_frameworks!\npod 'Charts'"));
  expect(message).toMatch(/^Old \(needed by Charts\) is linked/);
  expect(related).toMatchObject([{ at: { path: expect.stringMatching(/Old\.podspec\.json$/) } }]);
});

test("blames a hook that assigns the version", () =>
  checkFix(app, podfileWith(OLD, hookSetting(KEY, "'8.0'")), podfileWith(OLD, hookSetting(KEY, "'15.0'"))));

test.each([
  ["static libraries", podfileWith("pod 'Old'")],
  ["static frameworks", podfileWith("use_frameworks! :linkage => :static\npod 'Old'")],
  ["a hook that raises it", podfileWith(OLD, hookSetting(KEY, "'12.0'"))],
  ["a hook that deletes it", podfileWith(OLD, hookWith(`config.build_settings.delete '${KEY}'`))],
  ["an unknown value", podfileWith(OLD, hookSetting(KEY, "`cat version`"))],
  ["a hook that cannot be read", podfileWith(OLD, UNREAD_HOOK)],
  ["a hook that fails", podfileWith(OLD, "post_install { |installer| installer.pod_project }\n")],
])("is silent with %s", (_, text) => checkDiagnostics(app, text));

test.each(["14.2", "27"])("does not concern Xcode %s", (xcode) =>
  checkDiagnostics(inApp("libarclite", { pods, settings: { xcode } }), podfileWith(OLD)),
);

test("adds a hook that only raises", () =>
  checkFix(
    app,
    podfileWith(OLD),
    podfileWith(OLD, `\npost_install do |installer|\n${raising("installer")}end\n`),
  ));

test("merges it into the existing hook", () => {
  const hook = (lines) => `post_install do |pods|\n  puts 'Done'\n${lines}end\n`;
  return checkFix(app, podfileWith(OLD, hook("")), podfileWith(OLD, hook(raising("pods"))));
});

test("offers no fix that would not run", () =>
  checkNoFix(app, podfileWith(OLD, "post_install do |installer|\n  next\nend\n")));

test("asks to raise an app that is as old", () =>
  checkDiagnostics(
    app,
    `platform :ios, '8.0'\ntarget 'App' do\n${OLD}
#   ^^^^^ warning build/libarclite: … First raise the platform and the app to iOS 11.0 or later.
end`,
  ));

test("warns the author once for all platforms", () =>
  checkDiagnostics(
    library,
    completePodspec(`
s.ios.deployment_target = '7.0'
#                         ^^^^^ warning build/libarclite: For iOS 7.0 and macOS 10.10, the pod's framework needs a library that is gone, so Xcode 14.3 and later fail with "SDK does not contain 'libarclite'". Ask for at least iOS 11.0 and macOS 10.13.
s.osx.deployment_target = '10.10'
s.tvos.deployment_target = '9.0'
`),
  ));

test("raises all of the podspec's versions", () => {
  const podspec = (ios, osx) =>
    completePodspec(
      `s.platform = :ios, '${ios}'\ns.subspec('Mac') { |it| it.osx.deployment_target = '${osx}'; it.source_files = 'Sources/*' }`,
    );
  return checkFix(library, podspec("8.0", "10.9"), podspec("11.0", "10.13"));
});

test("leaves a published release alone", () =>
  checkDiagnostics(
    { ...library, path: "/Specs/Kit/1.0.0/Kit.podspec" },
    completePodspec("s.platform = :ios, '8.0'"),
  ));

test.each([
  "s.static_framework = true",
  "install_modules_dependencies(s)",
  "s.dependency 'Flutter'",
  "s.source_files = 'Sources/*.h'",
])("leaves a podspec with %s alone", (line) =>
  checkDiagnostics(library, completePodspec(`s.platform = :ios, '8.0'\n${line}`)),
);

test("judges an app's own pod as that app builds it", async () => {
  const severitiesWith = async (podfile) => {
    const options = inLibrary("libarclite", ["Kit.m"], { files: { "/Podfile": podfile } });
    const found = await diagnosticsIn(options, completePodspec("s.platform = :ios, '8.0'"));
    return found.map(({ severity }) => severity);
  };
  const lines = "use_frameworks!\npod 'Kit', :path => 'kit'";
  expect(await severitiesWith(podfileWith(lines))).toEqual(["warning"]);
  expect(await severitiesWith(podfileWith(lines, hookSetting(KEY, "'15.0'")))).toEqual([]);
  expect(await severitiesWith(podfileWith("pod 'Kit', :podspec => 'kit'"))).toEqual([]);
  expect(await severitiesWith(podfileWith(`${lines}\npod 'Missing'`))).toEqual(["information"]);
});

test("says nothing of a local pod whose version is unknown", async () => {
  const podspec = completePodspec("s.ios.deployment_target = `cat version`");
  const podfile = podfileWith("use_frameworks!\npod 'Kit', :path => 'kit'");
  const options = inLibrary("libarclite", ["Kit.m"], {
    files: { "/Podfile": podfile, "/kit/Kit.podspec": podspec },
  });
  await checkDiagnostics(options, podspec);
  await checkDiagnostics({ ...options, path: "/Podfile" }, podfile);
});
