import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const files = specRepo({
  Log: ["1.0", "2.0"],
  Net: { version: "1.0", dependencies: { Log: ["~> 1.0"] } },
  Maps: { version: "1.0", platforms: { ios: "15.0" } },
  Aging: [
    { version: "1.0", platforms: { ios: "12.0" } },
    { version: "2.0", platforms: { ios: "15.0" } },
  ],
  Kit: { version: "0.1", dependencies: { Log: ["~> 1.0"] } },
  Plugin: { version: "1.0", dependencies: { Kit: [] } },
});
const options = { only: "resolve/podspec-conflict", path: "/Kit/Kit.podspec", files };
const forIos = (lines, version = "13.0") =>
  completePodspec(`s.ios.deployment_target = '${version}'\n${lines}`);

test("reports a conflict once for all platforms", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.dependency 'Log', '2.0'
s.dependency 'Net'
#            ^^^^^ error resolve/podspec-conflict: pod lib lint will fail: no single version of Log meets Log (= 2.0) and Net 1.0 → Log (~> 1.0).
`),
  ));

test("reports a deployment target in a subspec", () =>
  checkDiagnostics(
    options,
    forIos(`
s.subspec('UI') { |ui| ui.dependency 'Maps' }
#                                    ^^^^^^ error resolve/podspec-conflict: pod lib lint will fail: Maps 1.0 needs iOS 15.0, but Kit allows 13.0. Raise the deployment target.
`),
  ));

test("reports a platform that the dependency lacks", () =>
  checkDiagnostics(
    options,
    forIos(
      `
s.tvos.deployment_target = '15.0'
s.dependency 'Maps'
#            ^^^^^^ error resolve/podspec-conflict: pod lib lint will fail: Kit claims tvOS, but Maps 1.0 supports only iOS. Limit the dependency or the pod to those platforms.
`,
      "15.0",
    ),
  ));

test("raises the deployment target", () =>
  checkFix(
    options,
    forIos("s.dependency 'Maps'"),
    forIos("s.dependency 'Maps'", "15.0"),
    "Raise the deployment target to 15.0",
  ));

test.each(["/Podfile", "/Kit/pubspec.yaml"])("is information where %s shows that an app decides", (path) =>
  checkDiagnostics(
    { ...options, files: { ...files, [path]: "" } },
    forIos(`
s.dependency 'Maps'
#            ^^^^^^ information resolve/podspec-conflict
`),
  ),
);

test.each([
  ["an older version that fits", "s.dependency 'Aging'"],
  ["a dependency of one platform", "s.tvos.deployment_target = '15.0'\ns.ios.dependency 'Aging'"],
  [
    "subspecs that are alternatives",
    "s.default_subspecs = 'A'\ns.subspec('A') { |a| a.dependency 'Log', '1.0' }\ns.subspec('B') { |b| b.dependency 'Log', '2.0' }",
  ],
  ["a conflict with its own published release", "s.dependency 'Log', '2.0'\ns.dependency 'Plugin'"],
  ["an unknown requirement", "s.dependency 'Maps', %x(cat VERSION)"],
])("is silent on %s", (_, lines) => checkDiagnostics(options, forIos(lines)));

test("explains that a podspec without platforms claims all", () =>
  checkDiagnostics(
    { ...options, files: specRepo({ Phone: { version: "1.0", platforms: { ios: null } } }) },
    completePodspec(`
s.dependency 'Phone'
#            ^^^^^^^ error resolve/podspec-conflict: … Kit names no platform, so it also claims macOS, …
`),
  ));
