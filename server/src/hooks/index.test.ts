import { expect, test } from "vitest";
import { Fixture } from "../testing/fixture.js";
import { HOOK_APP, inEachConfiguration, installed, withPods } from "../testing/hook-fixture.js";
import { installedProjectWith } from "./index.js";

const IOS = "IPHONEOS_DEPLOYMENT_TARGET";

/** The setting of each target in Debug. */
function valuesOf({ targets }, key) {
  const entries = targets.map((target) => {
    const setting = target.setting("Debug", key);
    return [target.name ?? "?", setting.kind === "set" ? setting.value : setting.kind];
  });
  return Object.fromEntries(entries);
}

function targetNamed({ targets }, name) {
  return targets.find((target) => target.name === name);
}

test("makes a target for each pod, resource bundle and Podfile target", async () => {
  const { targets } = await installed(withPods(["Logger", "Charts", "Binary"], ""));
  expect(targets.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    "pod Binary",
    "pod Charts",
    "resource-bundle Charts-Images",
    "pod Logger",
    "aggregate Pods-App",
    "user App",
  ]);
});

test("a pod gets its podspec's deployment target, not the Podfile's", async () => {
  const project = await installed(withPods(["Logger"], ""));
  expect(valuesOf(project, IOS)).toEqual({ Logger: "12.0", "Pods-App": "15.0", App: "15.0" });
});

test("resolves $(inherited) through the xcconfig file and the project", async () => {
  const project = await installed(
    inEachConfiguration(
      ["Charts"],
      "(config.build_settings['GCC_PREPROCESSOR_DEFINITIONS'] ||= ['$(inherited)']) << 'A=1'",
    ),
  );
  expect(targetNamed(project, "Charts").setting("Debug", "GCC_PREPROCESSOR_DEFINITIONS")).toMatchObject({
    value: "POD_CONFIGURATION_DEBUG=1 DEBUG=1 COCOAPODS=1 CHARTS_THREADS=1 A=1",
    setBy: "hook",
  });
});

test("names the variants of a pod that is built in several ways", async () => {
  const { targets } = await installed(
    "platform :ios, '15.0'\npod 'Logger'\ntarget 'App' do\n  use_frameworks!\nend\n",
  );
  expect(targets.map(({ name }) => name)).toEqual(["Logger-framework", "Logger-library", "Pods-App", "App"]);
});

test("a deleted setting falls back on the project's", async () => {
  const project = await installed(inEachConfiguration(["Logger"], `config.build_settings.delete '${IOS}'`));
  expect(valuesOf(project, IOS).Logger).toBe("15.0");
});

test("follows a hook that only raises versions", async () => {
  const raise = `config.build_settings['${IOS}'] = '13.0' if Gem::Version.new(config.build_settings['${IOS}']) < Gem::Version.new('13.0')`;
  const project = await installed(inEachConfiguration(["Logger", "Charts"], raise));
  expect(valuesOf(project, IOS)).toMatchObject({ Logger: "13.0", Charts: "15.0", "Charts-Images": "15.0" });
});

test.each([
  [`config.build_settings['${IOS}'] = \`cat version\``],
  [`config.build_settings['${IOS}'] = '13.0' if ENV['CI']`],
  [`config.build_settings['${IOS}'] = '13.0' if \`date\`.empty?`],
  [`\`ls\`.each { |other| other.build_settings['${IOS}'] = '13.0' }`],
  ["`ls`.each { |other| other.deployment_target = '13.0' }"],
])("%s makes that setting unknown, and no other", async (line) => {
  const project = await installed(inEachConfiguration(["Logger", "Crypto"], line));
  expect(valuesOf(project, IOS)).toMatchObject({ Logger: "unknown", Crypto: "unknown" });
  expect(valuesOf(project, "SDKROOT")).toMatchObject({ Logger: "iphoneos", Crypto: "iphoneos" });
});

test("unread code makes only the target that it is given unknown, until a setting is assigned again", async () => {
  const project = await installed(
    inEachConfiguration(
      ["Logger", "Crypto"],
      `Tools.adjust(config) if target.name == 'Logger'\nconfig.build_settings['${IOS}'] = '14.0'`,
    ).replace("post_install", "require 'tools'\npost_install"),
  );
  expect(valuesOf(project, "SDKROOT")).toMatchObject({ Logger: "unknown", Crypto: "iphoneos" });
  expect(valuesOf(project, IOS)).toMatchObject({ Logger: "14.0", Crypto: "14.0" });
});

test("follows a helper in another file, and says which line led there", async () => {
  const podfile = withPods(
    ["Logger"],
    "require_relative 'helper'\npost_install { |installer| raise_all(installer) }\n",
  );
  const helper =
    "def raise_all(installer)\n  installer.pods_project.targets.each { _1.deployment_target = '14.0' }\nend";
  const project = await installed(`${podfile}#- /helper.rb\n${helper}`);
  const { value, at } = targetNamed(project, "Logger").setting("Release", IOS);
  expect([value, podfile.slice(at.start, at.end)]).toEqual(["14.0", "raise_all"]);
});

test("runs the steps that a script wraps around the hooks", async () => {
  const patch = `
class Pod::Installer
  original = instance_method(:run_podfile_post_install_hooks)
  define_method(:run_podfile_post_install_hooks) do
    original.bind(self).call
    pods_project.targets.each { |target| target.deployment_target = '16.0' }
  end
end
post_install { |installer| installer.pods_project.targets.each { |target| target.deployment_target = '14.0' } }
`;
  expect(valuesOf(await installed(withPods(["Logger"], patch)), IOS).Logger).toBe("16.0");
});

test.each([
  ["def pod.build_type; Pod::BuildType.static_framework; end", "static_framework"],
  [
    "pod.instance_variable_set(:@build_type, Pod::BuildType.new(linkage: :dynamic, packaging: :framework))",
    "dynamic_framework",
  ],
  ["pod.define_singleton_method(:build_type) { Pod::BuildType.dynamic_framework }", "dynamic_framework"],
  ["def pod.static_framework?; true; end", undefined],
  ["puts pod.name", "static_library"],
])("pre_install decides the build type with %s", async (line, buildType) => {
  const hook = `pre_install do |installer|\n  installer.pod_targets.each do |pod|\n    ${line}\n  end\nend\n`;
  expect(targetNamed(await installed(withPods(["Logger"], hook)), "Logger").pod.buildType).toBe(buildType);
});

test("follows the dependencies between targets", async () => {
  const helper = `
def needs?(target, name)
  target.dependencies.any? { |dependency| dependency.name == name || needs?(dependency.target, name) }
end
`;
  const hook = inEachConfiguration(
    ["Uploader", "Crypto"],
    "target.deployment_target = '16.0' if needs?(target, 'Logger')",
  );
  expect(valuesOf(await installed(helper + hook), IOS)).toMatchObject({
    Uploader: "16.0",
    "Pods-App": "16.0",
    Logger: "12.0",
    Crypto: "12.0",
  });
});

test("making a new object of the project leaves its settings known", async () => {
  const project = await installed(
    inEachConfiguration(["Logger"], "Xcodeproj::Project::Object::PBXGroup.new(target.project, 'A1')"),
  );
  expect(valuesOf(project, IOS).Logger).toBe("12.0");
});

test("follows the compiler flags of a pod's files", async () => {
  const strip = `
post_install do |installer|
  installer.pods_project.targets.find { |target| target.name == 'Crypto' }.source_build_phase.files.each do |file|
    next unless file.settings && file.settings['COMPILER_FLAGS']
    file.settings['COMPILER_FLAGS'] = file.settings['COMPILER_FLAGS'].split.reject { |flag| flag.start_with?('-GCC') }.join(' ')
  end
end
`;
  const flagsAfter = async (code) =>
    targetNamed(await installed(withPods(["Crypto"], code)), "Crypto").compilerFlags();
  expect(await flagsAfter("")).toEqual(["-DFAST -GCC_WARN_INHIBIT_ALL_WARNINGS"]);
  expect(await flagsAfter(strip)).toEqual(["-DFAST"]);
});

test("notes which build phase a hook may have changed, and which files it writes", async () => {
  const project = await installed(
    inEachConfiguration(
      ["Logger", "Crypto"],
      "next unless target.name == 'Logger'\ntarget.resources_build_phase.clear\nFile.write(config.base_configuration_reference.real_path, '')",
    ),
  );
  const [logger, crypto] = ["Logger", "Crypto"].map((name) => targetNamed(project, name));
  expect([
    logger.mayHaveChanged("resources"),
    logger.mayHaveChanged("sources"),
    crypto.mayHaveChanged("resources"),
  ]).toEqual([true, false, false]);
  expect(project.fileChanges[0].path).toBe("/Pods/Target Support Files/Logger/Logger.release.xcconfig");
  expect(valuesOf(project, "GCC_PREPROCESSOR_DEFINITIONS").Logger).toBe("unknown");
});

test("a change to the user's project counts once it is saved", async () => {
  const change = (ending) =>
    withPods(
      ["Logger"],
      `post_install do |installer|\n  project = installer.aggregate_targets[0].user_project\n  project.build_settings('Debug')['ENABLE_USER_SCRIPT_SANDBOXING'] = 'NO'\n  ${ending}\nend\n`,
    );
  expect(valuesOf(await installed(change("project.save")), "ENABLE_USER_SCRIPT_SANDBOXING").App).toBe("NO");
  expect(valuesOf(await installed(change("")), "ENABLE_USER_SCRIPT_SANDBOXING").App).toBe("unknown");
});

test("without a prediction, a typical target stands for the pods that are not named", async () => {
  const project = await installed(
    inEachConfiguration(["Logger"], "config.build_settings['ENABLE_BITCODE'] = 'NO'"),
    {},
  );
  expect(valuesOf(project, "ENABLE_BITCODE")).toEqual({ Logger: "NO", "?": "NO", "Pods-App": "NO" });
  expect(valuesOf(project, IOS)).toEqual({ Logger: "unknown", "?": "unknown", "Pods-App": "15.0" });
});

test("evaluates an edited Podfile without touching the real one", async () => {
  const { store } = new Fixture(HOOK_APP, withPods(["Logger"], ""));
  const edited = inEachConfiguration(["Logger"], "target.deployment_target = '15.0'");
  const project = await store.settle((each) => installedProjectWith(each, "/Podfile", edited));
  expect(valuesOf(project, IOS).Logger).toBe("15.0");
});
