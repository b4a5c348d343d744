import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "path" };

const script = "../node_modules/react-native/scripts/react_native_pods";

test("says once what to run", () =>
  checkDiagnostics(
    options,
    `
#- /ios/Podfile
require_relative '${script}'
^^^^^^^^^^^^^^^^ information path/framework-not-installed: React Native's scripts are not installed here. Run npm install before pod install.
require_relative '../node_modules/@react-native-community/cli-platform-ios/native_modules'
`,
  ));

test("is silent once it is installed", () =>
  checkDiagnostics(
    options,
    `
#- /ios/Podfile
require_relative '${script}'
#- /node_modules/react-native/scripts/react_native_pods.rb
`,
  ));

test.each([
  "require %x(node --print path) + '/scripts/react_native_pods'",
  "require_relative 'node_modules/react-native/scripts/react_native_pods' if ENV['REACT']",
])("is silent where the script's path or condition is unknown: %j", (text) =>
  checkDiagnostics(options, text),
);

test("is silent where the script lies outside the project, and may be there", () =>
  checkDiagnostics(
    { ...options, path: "/home/host/Podfile", files: { "/home/host/.git/HEAD": "" } },
    "load '../module/.ios/Flutter/podhelper.rb'",
  ));

test("corrects a path that misses the installed script", async () => {
  const installed = { ...options, path: "/app/ios/Podfile", files: { [`/app/${script.slice(3)}.rb`]: "" } };
  await checkDiagnostics(
    installed,
    `
require_relative '../${script}'
                 ${"^".repeat(script.length + 5)} error path/framework-not-installed: CocoaPods cannot load react_native_pods.rb from there. It is installed at ${script}.
`,
  );
  await checkFix(installed, `require_relative '../${script}'`, `require_relative '${script}'`);
});

test("removes a script that its package no longer has", async () => {
  const cli = "@react-native-community/cli-platform-ios";
  const files = { [`/app/${script.slice(3)}.rb`]: "", [`/app/node_modules/${cli}/package.json`]: "{}" };
  const installed = { ...options, path: "/app/ios/Podfile", files };
  const dropped = `'../node_modules/${cli}/native_modules'`;
  const podfile = `require_relative '${script}'\nrequire_relative ${dropped}\n`;
  await checkDiagnostics(
    installed,
    `${podfile}                 ${"^".repeat(dropped.length)} error path/framework-not-installed: The installed ${cli} has no native_modules.rb, so pod install fails here. Remove the line.\n`,
  );
  await checkFix(installed, podfile, `require_relative '${script}'\n`);
});
