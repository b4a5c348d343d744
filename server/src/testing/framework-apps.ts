// Small apps whose scripts work as those of the real frameworks do.

import { Store } from "../base/query/store.js";
import { type Prediction, predictionAt } from "../install/prediction.js";
import type { FixtureOptions } from "./fixture.js";
import { type MemoryFiles, memoryHost } from "./memory-project.js";
import { specRepo } from "./spec-repo.js";

export const PODFILE = "/app/ios/Podfile";

export const REQUIRE_REACT_NATIVE =
  "require_relative '../node_modules/react-native/scripts/react_native_pods'";

const REACT_NATIVE_SCRIPT = `
require_relative 'versions'

def min_ios_version_supported = Versions.ios

def use_react_native!(path: '../node_modules/react-native', hermes_enabled: true)
  raise "There is no package.json in #{path}" unless File.exist?(File.join(path, 'package.json'))
  ENV['USE_HERMES'] = hermes_enabled ? '1' : '0'
  pod 'React-Core', :path => path
  pod 'hermes-engine', :podspec => "#{path}/hermes/hermes-engine.podspec" if hermes_enabled
end

def use_native_modules!(command = ['node', '-e', "process.argv=['', '', 'config'];require('@react-native-community/cli').run()"])
  json, _, status = Pod::Executable.capture_command(command[0], command[1..], capture: :both)
  exit(1) unless status.success?
  config = JSON.parse(json)
  config['dependencies'].each_value do |package|
    path = package['platforms']['ios']['podspecPath']
    spec = Pod::Specification.from_file(path)
    next unless spec.supported_on_platform?(current_target_definition.platform.name)
    next if current_target_definition.dependencies.any? { |each| each.name == spec.name }
    pod spec.name, :path => Pathname.new(path).dirname.relative_path_from(Pathname.pwd).to_s
  end
end

def install_modules_dependencies(spec)
  spec.dependency 'React-Core'
  spec.dependency 'hermes-engine' if ENV['USE_HERMES'] == '1'
end

def react_native_post_install(installer, mac_catalyst_enabled: false) = nil
`;

export const EXPO_AUTOLINKING = `
def use_expo_modules!
  command = ['node', '--eval', "require('expo/bin/autolinking')", 'expo-modules-autolinking', 'resolve', '--platform', 'apple']
  answer = JSON.parse(IO.popen(command, &:read))
  answer['modules'].flat_map { |each| each['pods'] }.each do |found|
    spec = Pod::Specification.from_file(File.join(found['podspecDir'], "#{found['podName']}.podspec"))
    next unless spec.available_platforms.any? { |platform| @current_target_definition.platform.supports?(platform) }
    pod spec.name, :path => Pathname.new(found['podspecDir']).relative_path_from(Pathname.pwd).to_s
  end
  answer['extraDependencies'].each { |extra| pod extra['name'], extra['version'] }
end
`;

const FLUTTER_SCRIPT = `
def flutter_install_all_ios_pods(ios)
  File.open("#{ios}/Flutter/Flutter.podspec", 'w') do |file|
    file.write "Pod::Spec.new { |s| s.name, s.version = 'Flutter', '1.0.0'; s.ios.deployment_target = '12.0' }"
  end
  pod 'Flutter', :path => 'Flutter'
  system('rm', '-rf', "#{ios}/.symlinks")
  system('mkdir', '-p', "#{ios}/.symlinks/plugins")
  JSON.parse(File.read("#{ios}/../.flutter-plugins-dependencies"))['plugins']['ios'].each do |plugin|
    File.symlink(plugin['path'], "#{ios}/.symlinks/plugins/#{plugin['name']}")
    pod plugin['name'], :path => ".symlinks/plugins/#{plugin['name']}/ios"
  end
end
`;

const PUBLISHED = specRepo({
  Firebase: ["10.0.0", "11.0.0"],
  Tracker: { version: "1.0.0", source_files: "*.swift", dependencies: { Utilities: [] } },
  Utilities: { version: "1.0.0", source_files: "*.[mh]" },
});

export function podspec(name: string, lines = "", version = "1.0.0"): string {
  return `Pod::Spec.new do |s|\n  s.name = '${name}'\n  s.version = '${version}'\n  s.summary = 'A pod.'\n${lines}\nend\n`;
}

/** `libraries` has the files of each npm dependency. */
export function npmApp(libraries: Record<string, MemoryFiles> = {}, files: MemoryFiles = {}): FixtureOptions {
  const packages = {
    "react-native": {
      "scripts/react_native_pods.rb": REACT_NATIVE_SCRIPT,
      "scripts/versions.rb": "class Versions\n  @@ios = '15.1'\n  def self.ios = @@ios\nend",
      "React-Core.podspec": podspec("React-Core", "s.platform = :ios, min_ios_version_supported", "0.80.0"),
      "hermes/hermes-engine.podspec": podspec("hermes-engine", "", "0.80.0"),
    },
    ...libraries,
  };
  const dependencies = Object.fromEntries(Object.keys(packages).map((name) => [name, "*"]));
  const installed = Object.entries(packages).flatMap(([name, own]) =>
    Object.entries({ "package.json": "{}", ...own }).map(([file, text]) => [
      `/app/node_modules/${name}/${file}`,
      text,
    ]),
  );
  const manifest = { "/app/package.json": JSON.stringify({ dependencies }) };
  return { path: PODFILE, files: { ...PUBLISHED, ...manifest, ...Object.fromEntries(installed), ...files } };
}

/** `before` goes above the target, and `inside` into it. */
export function reactNativePodfile({
  before = "platform :ios, '15.1'",
  inside = "use_react_native!",
} = {}): string {
  return `${REQUIRE_REACT_NATIVE}\n${before}\ntarget 'App' do\n  use_native_modules!\n  ${inside}\nend\n`;
}

/** `plugins` has the files of each plugin's ios folder. */
export function flutterApp(plugins: Record<string, MemoryFiles>): FixtureOptions {
  const folderOf = (name: string) => `/home/.pub-cache/hosted/pub.dev/${name}-1.0.0/`;
  const ios = Object.keys(plugins).map((name) => ({ name, path: folderOf(name) }));
  const cached = Object.entries(plugins).flatMap(([name, own]) =>
    Object.entries(own).map(([file, text]) => [`${folderOf(name)}ios/${file}`, text]),
  );
  const files = {
    "/app/pubspec.yaml": "",
    "/app/.flutter-plugins-dependencies": JSON.stringify({ plugins: { ios } }),
    "/sdk/packages/flutter_tools/bin/podhelper.rb": FLUTTER_SCRIPT,
  };
  return { path: PODFILE, files: { ...PUBLISHED, ...files, ...Object.fromEntries(cached) } };
}

export function flutterPodfile(before = "platform :ios, '15.0'"): string {
  return `require '/sdk/packages/flutter_tools/bin/podhelper'\n${before}\ntarget 'Runner' do\n  flutter_install_all_ios_pods __dir__\nend\n`;
}

/** Each pod is given by its version and its `:path`, or with a third item its `:podspec`. */
export function lockfileOfApp(
  pods: Record<string, readonly [version: string, source?: string, key?: "podspec"]>,
): MemoryFiles {
  const all = Object.entries(pods);
  const local = all.filter(([, [, source]]) => source);
  const lines = [
    "PODS:",
    ...all.map(([name, [version]]) => `  - ${name} (${version})`),
    "\nDEPENDENCIES:",
    ...local.map(([name, [, source]]) => `  - ${name} (from \`${source}\`)`),
    "\nEXTERNAL SOURCES:",
    ...local.map(([name, [, source, key = "path"]]) => `  ${name}:\n    :${key}: "${source}"`),
  ];
  return { "/app/ios/Podfile.lock": `${lines.join("\n")}\n` };
}

export const LOCKED_REACT_NATIVE = {
  "React-Core": ["0.80.0", "../node_modules/react-native"],
  "hermes-engine": ["0.80.0", "../node_modules/react-native/hermes/hermes-engine.podspec", "podspec"],
} as const;

export async function predictionFor(options: FixtureOptions, podfile: string): Promise<Prediction> {
  const store = new Store(memoryHost({ ...options.files, [PODFILE]: podfile }, options));
  return (await store.settle((project) => predictionAt(project, PODFILE))) as Prediction;
}

/** The predicted versions by pod, or else why there are none. */
export async function predictedPods(
  options: FixtureOptions,
  podfile: string,
): Promise<Record<string, string> | string> {
  const { resolution, incompleteReason } = await predictionFor(options, podfile);
  if (resolution.status === "conflict") return resolution.conflict.kind;
  if (resolution.status === "unknown") return resolution.reason;
  return incompleteReason ?? Object.fromEntries(resolution.specs.map(({ name, version }) => [name, version]));
}
