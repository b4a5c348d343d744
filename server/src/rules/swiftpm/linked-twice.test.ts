import { test } from "vitest";
import { checkDiagnostics, checkFix, checkNoFix } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const KIT = { Kit: "https://git.example/kit.git" };
const FIREBASE = "https://github.com/firebase/firebase-ios-sdk";
const RESOLVED = "/App.xcworkspace/xcshareddata/swiftpm/Package.resolved";

function app(packages, files = {}, ofWidget = {}) {
  const project = xcodeProject("/App.xcodeproj", { App: { packages }, Widget: { packages: ofWidget } });
  return { only: "swiftpm/linked-twice", files: { ...project, ...files } };
}

const withPod = (line: string, marker = "") =>
  `target 'App' do\n  ${line}\n${marker && `#     ${marker}\n`}end\n`;

test("reports a pod that is also a package", () =>
  checkDiagnostics(
    app(KIT),
    withPod(
      "pod 'Kit'",
      "^^^^^ warning swiftpm/linked-twice: App gets Kit twice: as a pod, and as a Swift package. That gives duplicate symbols, or duplicate classes at run time. Keep one of them.",
    ),
  ));

test("removes the line, unless another target needs it", async () => {
  await checkFix(app(KIT), withPod("pod '$0Kit'"), "target 'App' do\nend\n", "Remove the pod Kit");
  await checkNoFix(app(KIT), "pod '$0Kit'\ntarget 'App'\ntarget 'Widget'\n");
});

test("knows a product by the table, and by its repository", async () => {
  const marker = "warning swiftpm/linked-twice: … as a pod, and as the Swift package product Lottie. …";
  await checkDiagnostics(
    app({ Lottie: "https://github.com/airbnb/lottie-ios" }),
    withPod("pod 'lottie-ios'", `^^^^^^^^^^^^ ${marker}`),
  );
  await checkDiagnostics(
    app({ Lottie: "https://git.example/a.git" }),
    withPod("pod 'A', :git => 'git@git.example:a'", `^^^ ${marker}`),
  );
});

test("follows the dependencies of both sides, and reports the cause once", () =>
  checkDiagnostics(
    app(
      { FirebaseAuth: FIREBASE },
      {
        "/Podfile.lock":
          "PODS:\n  - A (1.0):\n    - GoogleUtilities\n  - B (1.0):\n    - GoogleUtilities\n  - GoogleUtilities (8.0.0)\n",
      },
    ),
    `
target 'App' do
  pod 'A'
#     ^^^ warning swiftpm/linked-twice: App gets GoogleUtilities twice: as a pod that A needs, and through the Swift package product FirebaseAuth. … Move A to a package too, or take FirebaseAuth as a pod.
  pod 'B'
end
`,
  ));

test("keeps a subspec that the linked product does not replace", async () => {
  const options = app({ FirebaseStorage: FIREBASE });
  const marker =
    "^^^^^^^^^^^^^^^ warning swiftpm/linked-twice: … Move Firebase/Auth to a package too, or take FirebaseStorage as a pod.";
  await checkDiagnostics(options, withPod("pod 'Firebase/Auth'", marker));
  await checkNoFix(options, withPod("pod '$0Firebase/Auth'"));
});

test("sees the pods of a followed install", () => {
  const podspec = "Pod::Spec.new { |s| s.name = 'Kit'; s.version = $version }";
  const line = withPod(
    "pod 'Kit', :path => 'Kit'",
    "^^^^^ warning swiftpm/linked-twice: App gets Kit twice…",
  );
  return checkDiagnostics(app(KIT, { "/Kit/Kit.podspec": podspec }), `$version = '1.0'\n${line}`);
});

const PINS = [KIT.Kit, "https://git.example/base.git"];

test.each([
  { version: 1, object: { pins: PINS.map((repositoryURL) => ({ repositoryURL })) } },
  { version: 2, pins: PINS.map((location) => ({ location })) },
  { version: 3, originHash: "0", pins: PINS.map((location) => ({ location })) },
])("reads a package's dependencies from format $version of Package.resolved", (json) =>
  checkDiagnostics(
    app(KIT, { [RESOLVED]: JSON.stringify(json) }),
    withPod("pod 'Base'", "^^^^^^ warning swiftpm/linked-twice: … going by Package.resolved. …"),
  ),
);

const resolved = (...urls) => ({
  [RESOLVED]: JSON.stringify({ pins: urls.map((location) => ({ location })) }),
});

test.each([
  ["another target's package", app({}, {}, KIT), "pod 'Kit'"],
  [
    "a pin that may be another target's",
    app(KIT, resolved(...PINS), { Other: "https://git.example/other" }),
    "pod 'Base'",
  ],
  [
    "a pin for a product that is not linked",
    app({ ...KIT, Moya: "https://github.com/Moya/Moya" }, resolved("https://github.com/ReactiveX/RxSwift")),
    "pod 'RxSwift'",
  ],
  [
    "a namesake",
    app({ Reachability: "https://github.com/ashleymills/Reachability.swift" }),
    "pod 'Reachability'",
  ],
  ["a damaged Package.resolved", app(KIT, { [RESOLVED]: "<<<<<<<" }), "pod 'Base'"],
  ["an unknown name", app(KIT), "pod `cat name`"],
])("is silent on %s", (_, options, line) => checkDiagnostics(options, withPod(line)));
