import { expect, test } from "vitest";
import { inApp, inLibrary, podfileWith, UNREAD_HOOK } from "../../testing/build-fixture.js";
import { checkDiagnostics, checkFix, checkNoFix, diagnosticsIn } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const CODE = "privacy-manifest-collision";
const FILE = "PrivacyInfo.xcprivacy";
const pods = {
  Logger: { resources: [`Support/${FILE}`] },
  Charts: { resources: "Support/*.xcprivacy" },
  Binary: { source_files: undefined, vendored_frameworks: "B.xcframework", resources: FILE },
  Vague: { resources: "Support/*.{png,xcprivacy}" },
};
const app = inApp(CODE, { pods, targets: { App: { files: [FILE] } } });
const appWithout = inApp(CODE, { pods });
const library = inLibrary(CODE, ["Kit.m", FILE, "a.png"]);

test("lists the pods that copy a manifest over the app's", () =>
  checkDiagnostics(
    app,
    podfileWith(`
pod 'Vague'
pod 'Logger'
#   ^^^^^^^^ warning build/${CODE}: Charts and Logger copy ${FILE} into App, which has its own, so the build fails with "Multiple commands produce ${FILE}". Update to a release that lists it under resource_bundles.
pod 'Charts'
`),
  ));

test("with dynamic frameworks, reports only a pod that is not built", () =>
  checkDiagnostics(
    app,
    podfileWith(
      `use_frameworks!\npod 'Logger'\npod 'Binary'\n#   ^^^^^^^^ warning build/${CODE}: Binary copies …`,
    ),
  ));

test("takes two pods to collide in an app without a manifest", async () => {
  await checkDiagnostics(appWithout, podfileWith("pod 'Logger'"));
  await checkDiagnostics(
    appWithout,
    podfileWith(`pod 'Logger'\n#   ^^^^^^^^ warning build/${CODE}: … where they collide. …\npod 'Charts'`),
  );
});

test.each([
  ["Info.plist", 1],
  [FILE, 0],
])("looks into a synchronized folder that leaves out %s", async (exception, count) => {
  const [[path, text]] = Object.entries(xcodeProject("/App.xcodeproj", { App: {} }));
  const folder = `S = { isa = PBXFileSystemSynchronizedRootGroup; path = App; exceptions = (E); };
    E = { isa = PBXFileSystemSynchronizedBuildFileExceptionSet; target = TApp; membershipExceptions = (${exception}); };`;
  const synchronized = text
    .replace("objects = {", `objects = { ${folder}`)
    .replace("children = (", "children = (S")
    .replace("isa = PBXNativeTarget;", "$& fileSystemSynchronizedGroups = (S);");
  const options = inApp(CODE, { pods, files: { [path]: synchronized, [`/App/${FILE}`]: "" } });
  expect(await diagnosticsIn(options, podfileWith("pod 'Logger'"))).toHaveLength(count);
});

test.each([UNREAD_HOOK, `post_install { FileUtils.rm_f(Dir['Pods/**/${FILE}']) }`])(
  "is silent after %s",
  (hook) => checkDiagnostics(app, podfileWith("pod 'Logger'", hook)),
);

test("warns the author of a wide pattern, but leaves its other files alone", async () => {
  const line = "s.resources = 'Sources/*'";
  const marker = `#             ^^^^^^^^^^^ warning build/${CODE}: With static linking, resources are copied to the top of the app, so an app with its own manifest fails with "Multiple commands produce ${FILE}". List it under resource_bundles instead.`;
  await checkDiagnostics(library, completePodspec(`${line}\n${marker}`));
  await checkNoFix(library, completePodspec(line));
  await checkDiagnostics(library, completePodspec(`${line}\ns.exclude_files = '**/*.xcprivacy'`));
});

test.each([
  [`s.ios.resource = "Sources/${FILE}"`, `s.ios.resource_bundles = { "Kit_Privacy" => ["Sources/${FILE}"] }`],
  [
    `s.resources = ['Sources/*.png', 'Sources/${FILE}']`,
    `s.resources = ['Sources/*.png']\ns.resource_bundles = { 'Kit_Privacy' => ['Sources/${FILE}'] }`,
  ],
  [
    `s.resource_bundles = { 'Kit' => '*.png' }\ns.resources = 'Sources/${FILE}'`,
    `s.resource_bundles = { 'Kit' => '*.png', 'Kit_Privacy' => ['Sources/${FILE}'] }`,
  ],
])("moves %s to a bundle", (before, after) =>
  checkFix(library, completePodspec(before), completePodspec(after)),
);
