import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { HOOK_APP, inEachConfiguration } from "../../testing/hook-fixture.js";

const options = { ...HOOK_APP, only: "build/lowered-deployment-target" };

const SETTING = "config.build_settings['IPHONEOS_DEPLOYMENT_TARGET']";
const hook = (line) => inEachConfiguration(["Charts", "Logger"], line);

test("names the pods that are lowered", () =>
  checkDiagnostics(
    options,
    hook(`
target.deployment_target = '13.0'
                           ^^^^^^ warning build/lowered-deployment-target: This lowers IPHONEOS_DEPLOYMENT_TARGET to 13.0 for Charts, but its podspec asks for 15.0. Set it to 15.0, or only ever raise it.
`),
  ));

test.each([
  `${SETTING} = '15.0'`,
  `${SETTING} = '13.0' if ${SETTING}.to_f < 13`,
  `${SETTING} = '13.0'\n${SETTING} = '15.0'`,
  `${SETTING} = \`cat version\``,
])("is silent on %s", (line) => checkDiagnostics(options, hook(line)));

test("changes it to the platform's version", () =>
  checkFix(options, hook(`${SETTING} = '13.0'`), hook(`${SETTING} = '15.0'`)));

test("makes it only raise", () =>
  checkFix(
    options,
    hook(`${SETTING} = '13.0'`),
    hook(`${SETTING} = '13.0' if Gem::Version.new(${SETTING}) < Gem::Version.new('13.0')`),
    { title: "Only ever raise it" },
  ));
