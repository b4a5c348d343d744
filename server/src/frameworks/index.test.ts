// Small apps of each framework, with Podfiles in the shape of their templates.

import { describe, expect, test } from "vitest";
import { completePodspec } from "../testing/podspec-fixture.js";
import { diagnosticsIn } from "../testing/fixture.js";
import { specRepo } from "../testing/spec-repo.js";

const REACT_NATIVE = `require Pod::Executable.execute_command('node', ['-p',
  'require.resolve("react-native/scripts/react_native_pods.rb", {paths: [process.argv[1]]})', __dir__]).strip
platform :ios, min_ios_version_supported
prepare_react_native_project!
linkage = ENV['USE_FRAMEWORKS']
use_frameworks! :linkage => linkage.to_sym if linkage != nil
target 'App' do
  config = use_native_modules!
  use_react_native!(:path => config[:reactNativePath], :app_path => "#{Pod::Config.instance.installation_root}/..")
  post_install { |installer| react_native_post_install(installer, config[:reactNativePath]) }
end
`;
const EXPO = `require File.join(File.dirname(\`node --print "require.resolve('expo/package.json')"\`), "scripts/autolinking")
properties = JSON.parse(File.read(File.join(__dir__, 'Podfile.properties.json'))) rescue {}
platform :ios, properties['ios.deploymentTarget'] || '15.1'
target 'App' do
  use_expo_modules!
  use_frameworks! :linkage => properties['ios.useFrameworks'].to_sym if properties['ios.useFrameworks']
end
`;
const FLUTTER = `platform :ios, '15.1'
project 'Runner', { 'Debug' => :debug, 'Profile' => :release }
def flutter_root
  settings = File.expand_path(File.join('..', 'Flutter', 'Generated.xcconfig'), __FILE__)
  raise "Run flutter pub get" unless File.exist?(settings)
  File.foreach(settings) { |line| return $1.strip if line =~ /FLUTTER_ROOT=(.*)/ }
  raise "No FLUTTER_ROOT"
end
require File.expand_path(File.join('packages', 'flutter_tools', 'bin', 'podhelper'), flutter_root)
flutter_ios_podfile_setup
target 'Runner' do
  use_frameworks!
  flutter_install_all_ios_pods File.dirname(File.realpath(__FILE__))
end
`;
const CAPACITOR = `require_relative '../node_modules/@capacitor/ios/scripts/pods_helpers'
platform :ios, '15.0'
def capacitor_pods
  pod 'Capacitor', :path => '../node_modules/@capacitor/ios'
end
target('App') { capacitor_pods }
post_install { |installer| assertDeploymentTarget(installer) }
`;

const path = "/app/ios/Podfile";

test.each([REACT_NATIVE, EXPO, FLUTTER, CAPACITOR])(
  "a fresh clone gets one word on what to run: %#",
  async (text) => {
    expect(await diagnosticsIn({ path }, text)).toMatchObject([
      { severity: "information", code: "path/framework-not-installed" },
    ]);
  },
);

const repo = specRepo({ Firebase: [{ version: "10.0.0" }, { version: "11.0.0" }] });
const plugin = ({ version = "1.0", ios = "13.0", firebase = "10.0.0" }) =>
  completePodspec(`s.version = '${version}'; s.platform = :ios, '${ios}'
  s.dependency 'Firebase', defined?($FirebaseSDKVersion) ? $FirebaseSDKVersion : '${firebase}'`);
const lockfile = (source, more = ["", "", ""]) => `PODS:
  - Firebase (10.0.0)
  - Kit (1.0):
    - Firebase (= 10.0.0)
${more[0]}
DEPENDENCIES:
  - Kit (from \`${source}\`)
${more[1]}
EXTERNAL SOURCES:
  Kit:
    :path: "${source}"
${more[2]}`;

const APPS = {
  "React Native": {
    podfile: REACT_NATIVE,
    helper: "use_native_modules!",
    podspec: "/app/node_modules/kit/Kit.podspec",
    files: {
      "/app/package.json": '{"dependencies": {"react-native": "0.76.0", "kit": "1"}}',
      "/app/node_modules/kit/package.json": "{}",
      "/app/node_modules/react-native/package.json": '{"version": "0.76.0"}',
      "/app/node_modules/react-native/scripts/react_native_pods.rb":
        "def min_ios_version_supported\n  return '15.1'\nend",
      "/app/ios/Podfile.lock": lockfile("../node_modules/kit", [
        "  - React-Core (0.76.0)\n",
        "  - React-Core (from `../node_modules/react-native/`)\n",
        '  React-Core:\n    :path: "../node_modules/react-native/"\n',
      ]),
    },
  },
  Expo: {
    podfile: EXPO,
    helper: "use_expo_modules!",
    podspec: "/app/node_modules/kit/ios/Kit.podspec",
    files: {
      "/app/package.json": '{"dependencies": {"expo": "52"}}',
      "/app/node_modules/expo/package.json": '{"dependencies": {"kit": "1"}}',
      "/app/node_modules/expo/expo-module.config.json": "{}",
      "/app/node_modules/expo/scripts/autolinking.rb": "",
      "/app/node_modules/kit/package.json": "{}",
      "/app/node_modules/kit/expo-module.config.json": '{"platforms": ["apple"]}',
      "/app/ios/Podfile.lock": lockfile("../node_modules/kit/ios"),
    },
  },
  Flutter: {
    podfile: FLUTTER,
    helper: "flutter_install_all_ios_pods",
    podspec: "/home/.pub-cache/kit/ios/Kit.podspec",
    files: {
      "/app/ios/Flutter/Generated.xcconfig": "FLUTTER_ROOT=/sdk\n",
      "/sdk/packages/flutter_tools/bin/podhelper.rb": "",
      "/app/.flutter-plugins-dependencies":
        '{"plugins": {"ios": [{"name": "Kit", "path": "/home/.pub-cache/kit/"}]}}',
      "/app/ios/Podfile.lock": lockfile(".symlinks/plugins/Kit/ios"),
    },
  },
};

describe.each(Object.entries(APPS))("an installed %s app", (_, { podfile, helper, podspec, files }) => {
  const having = (release) => ({ path, files: { ...repo, ...files, [podspec]: plugin(release) } });

  test("is silent", async () => expect(await diagnosticsIn(having({}), podfile)).toEqual([]));

  test("hears that an upgraded plugin needs a newer iOS", async () => {
    const [finding, ...others] = await diagnosticsIn(having({ version: "2.0", ios: "16.0" }), podfile);
    expect([podfile.slice(finding.at.start, finding.at.end), others]).toEqual([helper, []]);
    expect(finding.message).toContain("Kit 2.0 needs iOS 16.0");
    expect(finding.fixes[0].title).toBe("Raise the platform to iOS 16.0");
  });

  test("hears that it needs a newer Firebase than the lockfile holds", async () => {
    const options = having({ version: "2.0", firebase: "11.0.0" });
    const [finding, ...others] = await diagnosticsIn(options, podfile);
    expect([podfile.slice(finding.at.start, finding.at.end), others]).toEqual([helper, []]);
    expect(finding).toMatchObject({ severity: "error", code: "resolve/lockfile-pin" });
    expect(finding.message).toContain("run pod update Firebase");
    expect(await diagnosticsIn(options, `$FirebaseSDKVersion = '10.0.0'\n${podfile}`)).toEqual([]);
  });
});
