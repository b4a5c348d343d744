import { describe, expect, test } from "vitest";
import {
  EXPO_AUTOLINKING,
  flutterApp,
  flutterPodfile,
  LOCKED_REACT_NATIVE,
  lockfileOfApp,
  npmApp,
  podspec,
  predictedPods,
  predictionFor,
  reactNativePodfile,
} from "../testing/framework-apps.js";

const CORE = { "React-Core": "0.80.0", "hermes-engine": "0.80.0" };
const kit = (lines = "") => ({ kit: { "Kit.podspec": podspec("Kit", lines) } });

describe("React Native", () => {
  test("takes the pods from the installed script and from autolinking", async () =>
    expect(await predictedPods(npmApp(kit()), reactNativePodfile())).toEqual({ ...CORE, Kit: "1.0.0" }));

  test("gives podspecs the methods and the environment that the Podfile leaves", async () => {
    const podfile = reactNativePodfile({ inside: "use_react_native!(:hermes_enabled => false)" });
    const pods = await predictedPods(npmApp(kit("install_modules_dependencies(s)")), podfile);
    expect(pods).toEqual({ "React-Core": "0.80.0", Kit: "1.0.0" });
  });

  test.each([
    ["", "11.0.0"],
    ["$Sdk = '10.0.0'", "10.0.0"],
  ])("gives podspecs the Podfile's globals: %s", async (line, Firebase) => {
    const app = npmApp(kit("s.dependency 'Firebase', defined?($Sdk) ? $Sdk : '11.0.0'"));
    const podfile = reactNativePodfile({ before: `platform :ios, '15.1'\n${line}` });
    expect(await predictedPods(app, podfile)).toMatchObject({ Firebase });
  });

  test.each([
    ["config.podfile.dependencies.any? { |each| each.name == 'hermes-engine' }", true],
    ["config.podfile.dependencies.any? { |each| each.name == 'Other' }", false],
    ["config.instance_variable_defined?(:@podfile) && config.podfile.respond_to?(:dependencies)", true],
    ["Pod::Config.instance_variable_get(:@instance).nil?", false],
    ["config.instance_variable_get(:@podfile)&.defined_in_file&.exist?", true],
  ])("gives podspecs the Podfile itself: %s", async (condition, holds) => {
    const app = npmApp(kit(`config = Pod::Config.instance\ns.dependency 'Firebase' if ${condition}`));
    const firebase = holds ? { Firebase: "11.0.0" } : {};
    expect(await predictedPods(app, reactNativePodfile())).toEqual({ ...CORE, Kit: "1.0.0", ...firebase });
  });

  test("keeps each pod's helper and package", async () => {
    const { request } = await predictionFor(npmApp(kit()), reactNativePodfile());
    expect(request.targets[0].pods.map((pod) => [pod.name, pod.script.helper, pod.package.name])).toEqual([
      ["Kit", "use_native_modules!", "kit"],
      ["React-Core", "use_react_native!", "react-native"],
      ["hermes-engine", "use_react_native!", "react-native"],
    ]);
  });

  test.each([
    "module.exports = { dependencies: { kit: { platforms: { ios: null } } } };",
    "const off = { platforms: { ios: null } };\nexport default { dependencies: { ['k' + 'it']: off } };",
    "module.exports = { dependencies: { ...(process.env.WITH_KIT ? {} : { kit: { platforms: { ios: null } } }) } };",
  ])("leaves out a library that the app switches off: %s", async (text) => {
    const app = npmApp(kit(), { "/app/react-native.config.js": text });
    expect(await predictedPods(app, reactNativePodfile())).toEqual(CORE);
  });

  test("links a folder that the configuration names", async () => {
    const app = npmApp(undefined, {
      "/app/react-native.config.js": `const path = require('path');
        module.exports = { dependencies: { own: { root: path.join(__dirname, 'own') } } };`,
      "/app/own/Own.podspec": podspec("Own"),
    });
    expect(await predictedPods(app, reactNativePodfile())).toEqual({ ...CORE, Own: "1.0.0" });
  });

  test("lets the lockfile settle what the configuration computes", async () => {
    const config = { "/app/react-native.config.js": "module.exports = { dependencies: without('kit') };" };
    const app = npmApp(kit(), { ...config, ...lockfileOfApp(LOCKED_REACT_NATIVE) });
    expect(await predictedPods(app, reactNativePodfile())).toEqual(CORE);
    expect(await predictedPods(npmApp(kit(), config), reactNativePodfile())).toMatch(
      /computes which libraries/,
    );
  });

  test("names a package.json that is not valid as the reason", async () => {
    const app = npmApp(kit(), { "/app/package.json": '<<<<<<< HEAD\n{"dependencies": {}}' });
    expect(await predictedPods(app, reactNativePodfile())).toMatch(/^package.json is not valid JSON/);
  });

  test("does not claim to know a podspec whose dependencies come from a command", async () =>
    expect(
      await predictedPods(npmApp(kit("s.dependency 'Firebase', `./version.sh`")), reactNativePodfile()),
    ).toMatch(/Kit.podspec is not fully known/));

  test("ignores what is unknown in a podspec but plays no part in resolving", async () =>
    expect(
      await predictedPods(npmApp(kit("s.source = { :git => `./url.sh` }")), reactNativePodfile()),
    ).toEqual({
      ...CORE,
      Kit: "1.0.0",
    }));

  describe("a :podspec pod whose version has changed", () => {
    const hermes = ["0.79.0", LOCKED_REACT_NATIVE["hermes-engine"][1], "podspec"] as const;
    const lockfile = lockfileOfApp({ ...LOCKED_REACT_NATIVE, "hermes-engine": hermes });
    const stored = {
      "/app/ios/Pods/Local Podspecs/hermes-engine.podspec.json":
        '{"name": "hermes-engine", "version": "0.79.0"}',
      "/app/ios/Pods/hermes-engine/LICENSE": "",
    };

    test("stays as it is while Pods has it", async () =>
      expect(await predictedPods(npmApp({}, { ...lockfile, ...stored }), reactNativePodfile())).toMatchObject(
        {
          "hermes-engine": "0.79.0",
        },
      ));

    test("conflicts with the lockfile otherwise", async () =>
      expect(await predictedPods(npmApp({}, lockfile), reactNativePodfile())).toMatch(/^lock/));

    test("moves where a script patches the lockfile to say so", async () => {
      const before = `platform :ios, '15.1'
        module Refresh
          def detect_changes_with_podfile(podfile) = super.tap { |changes| changes[:changed] << 'hermes-engine' }
        end
        Pod::Lockfile.prepend(Refresh)`;
      const withSubspec = {
        ...lockfileOfApp({ ...LOCKED_REACT_NATIVE, "hermes-engine": hermes, "hermes-engine/Core": hermes }),
        "/app/node_modules/react-native/hermes/hermes-engine.podspec": podspec(
          "hermes-engine",
          "s.subspec 'Core'",
          "0.80.0",
        ),
      };
      const inside = `use_react_native!\npod 'hermes-engine/Core', :podspec => '${hermes[1]}'`;
      const pods = await predictedPods(
        npmApp({}, { ...withSubspec, ...stored }),
        reactNativePodfile({ before, inside }),
      );
      expect(pods).toEqual({ ...CORE, "hermes-engine/Core": "0.80.0" });
    });
  });
});

describe("Expo", () => {
  const expoModule = (name, config = {}, path = `ios/${name}.podspec`) => ({
    "expo-module.config.json": JSON.stringify({ platforms: ["apple"], ...config }),
    [path]: podspec(name),
  });
  const expo = {
    "scripts/autolinking.rb": EXPO_AUTOLINKING,
    "package.json": '{"dependencies": {"expo-font": "*"}}',
  };
  const podfile = (more = "") => `require_relative '../node_modules/expo/scripts/autolinking'
    platform :ios, '15.1'
    ${more}
    target('App') { use_expo_modules! }`;

  test("finds modules below dependencies, at their podspecPath and in the modules folder", async () => {
    const files = {
      "/app/node_modules/expo-font/expo-module.config.json": '{"platforms": ["ios"]}',
      "/app/node_modules/expo-font/ios/Font.podspec": podspec("Font"),
      "/app/modules/own/expo-module.config.json": '{"platforms": ["apple"]}',
      "/app/modules/own/ios/Own.podspec": podspec("Own"),
      "/app/ios/Podfile.properties.json": JSON.stringify({
        "apple.extraPods": '[{"name": "Firebase", "version": "10.0.0"}]',
      }),
    };
    const libraries = {
      expo,
      camera: expoModule("Camera", { apple: { podspecPath: "Camera.podspec" } }, "Camera.podspec"),
      android: expoModule("Android", { platforms: ["android"] }),
    };
    expect(await predictedPods(npmApp(libraries, files), podfile())).toEqual({
      Camera: "1.0.0",
      Firebase: "10.0.0",
      Font: "1.0.0",
      Own: "1.0.0",
    });
  });

  test.each([
    [{}, { Stray: "1.0.0" }],
    [{ "/app/node_modules/expo-modules-autolinking/build/dependencies/index.js": "" }, {}],
  ])(
    "links a module that nothing depends on only where the installed autolinking would: %#",
    async (files, expected) => {
      const stray = {
        "/app/node_modules/stray/expo-module.config.json": '{"platforms": ["ios"]}',
        "/app/node_modules/stray/ios/Stray.podspec": podspec("Stray"),
      };
      expect(await predictedPods(npmApp({ expo }, { ...stray, ...files }), podfile())).toEqual(expected);
    },
  );

  test("applies a script's patch to the specs that CocoaPods stores", async () => {
    const camera = {
      ...expoModule("Camera"),
      "ios/Camera.podspec": podspec("Camera", "s.dependency 'Firebase'; s.source = `x`"),
    };
    const patch = `class Pod::Sandbox
        original = instance_method(:store_podspec)
        define_method(:store_podspec) do |*given|
          json = JSON.parse(original.bind(self).(*given).to_pretty_json)
          Pod::Specification.from_json(json.except('dependencies').to_json)
        end
      end`;
    expect(await predictedPods(npmApp({ expo, camera }), podfile(patch))).toEqual({ Camera: "1.0.0" });
  });
});

describe("Flutter", () => {
  test("reads the engine's podspec from the overlay, and a plugin's sibling through its link", async () => {
    const auth = `require File.expand_path('../../core/ios/sdk', __dir__)\n${podspec("auth", "s.dependency 'Firebase', sdk")}`;
    const app = flutterApp({
      core: { "core.podspec": podspec("core"), "sdk.rb": "def sdk = '10.0.0'" },
      auth: { "auth.podspec": auth },
    });
    expect(await predictedPods(app, flutterPodfile())).toEqual({
      auth: "1.0.0",
      core: "1.0.0",
      Firebase: "10.0.0",
      Flutter: "1.0.0",
    });
  });

  test("names a module's script outside the project as the reason", async () => {
    const podfile = `platform :ios, '15.0'
      load '/home/module/.ios/Flutter/podhelper.rb'
      target('App') { install_all_flutter_pods('/home/module') }`;
    expect(await predictedPods(flutterApp({}), podfile)).toMatch(/podhelper.rb is outside the project/);
  });
});

test("a Podfile without scripts is followed where its local podspec needs the Podfile's state", async () => {
  const app = npmApp(
    {},
    { "/app/ios/Kit/Kit.podspec": podspec("Kit", "s.dependency 'Firebase', ENV['SDK'] || '11.0.0'") },
  );
  const podfile = "platform :ios, '15.0'\nENV['SDK'] = '10.0.0'\ntarget('App') { pod 'Kit', :path => 'Kit' }";
  expect(await predictedPods(app, podfile)).toEqual({ Firebase: "10.0.0", Kit: "1.0.0" });
});

test("a podspec that loads itself ends", async () => {
  const app = npmApp(kit("Pod::Specification.from_file(__FILE__)"));
  expect(await predictedPods(app, reactNativePodfile())).toEqual(expect.any(String));
});
