import { expect, test } from "vitest";
import { lockfileAt } from "../../manifests/lockfile/index.js";
import { podfileAt } from "../../manifests/podfile/index.js";
import { memoryProject } from "../../testing/memory-project.js";
import { xcodeProject } from "../../testing/xcode-project.js";
import { asMarkdown, asPlainText, MARKDOWN } from "./document.js";
import { planMigration } from "./index.js";
import { reportOn } from "./report.js";

/** `pods` maps each locked pod, as `Name (1.0)`, to the names that it needs. */
function plan(podfile, pods, { direct = [], more = "", files = {}, settings = {} } = {}) {
  const entries = Object.entries(pods).map(([pod, needs]) =>
    needs.length > 0 ? `  - ${pod}:\n${needs.map((name) => `    - ${name}\n`).join("")}` : `  - ${pod}\n`,
  );
  const dependencies =
    direct.length > 0 ? `DEPENDENCIES:\n${direct.map((name) => `  - ${name}\n`).join("")}` : "";
  const lockfile = `PODS:\n${entries.join("")}${dependencies}${more}`;
  const all = { "/app/.git/HEAD": "", "/app/ios/Podfile.lock": lockfile, ...files };
  const project = memoryProject(podfile === undefined ? all : { ...all, "/app/ios/Podfile": podfile }, {
    settings,
  });
  const result = planMigration(
    project,
    lockfileAt(project, "/app/ios/Podfile.lock"),
    podfileAt(project, "/app/ios/Podfile"),
  );
  const report = (style) => reportOn(project, result, { ...style, base: "/app/ios" });
  return {
    pods: Object.fromEntries(result.pods.map((pod) => [pod.name, pod])),
    steps: result.steps.map((step) => step.pods.map(({ name }) => name)),
    text: asPlainText(report({ code: String, text: String })),
    markdown: asMarkdown(report(MARKDOWN)),
  };
}

const inApp = (...lines) => `target 'App' do\n${lines.join("\n")}\nend\n`;
const external = (sources) =>
  `EXTERNAL SOURCES:\n${Object.entries(sources)
    .map(([name, options]) => `  ${name}:\n${options.map((option) => `    ${option}\n`).join("")}`)
    .join("")}`;

test("gives each step as a checklist", () => {
  const podfile = `${inApp("pod 'Moya/RxSwift', '~> 15.0'", "pod 'RxSwift'", "pod 'SnapKit', '3.0'")}post_install { }\n`;
  const pods = { "Moya/RxSwift (15.0.0)": ["RxSwift"], "RxSwift (6.5.0)": [], "SnapKit (3.0.0)": [] };
  expect(plan(podfile, pods).markdown).toBe(`# Move to Swift Package Manager

## Steps

After each step, run \`pod install\` and build.

1. Move \`Moya/RxSwift\` and \`RxSwift\` together, since they share \`RxSwift\`
   - [ ] Delete \`Moya/RxSwift\` and \`RxSwift\` from the Podfile.
   - [ ] Add the package \`https://github.com/Moya/Moya.git\`, with Up to Next Major Version from 15.0.0.
   - [ ] Add \`RxMoya\` to \`App\`.
   - [ ] Add the package \`https://github.com/ReactiveX/RxSwift.git\`, with Up to Next Major Version from 6.5.0.
   - [ ] Add \`RxSwift\` to \`App\`.
   - [ ] Where the code uses \`Moya/RxSwift\`, write \`import RxMoya\`.
2. Move \`SnapKit\`
   - [ ] First upgrade \`SnapKit\` from 3.0.0 to 4.0.1 or later, since older versions have no package, and make sure that the app works.
   - [ ] Delete \`SnapKit\` from the Podfile.
   - [ ] Add the package \`https://github.com/SnapKit/SnapKit.git\`, with Up to Next Major Version from 4.0.1.
   - [ ] Add \`SnapKit\` to \`App\`.
3. [ ] Remove CocoaPods
   - Run \`pod deintegrate\`, delete the Podfile and its lockfile, and open the project in place of the workspace.

## What has no equivalent

- [ ] \`post_install\` (Podfile:6)
  - Nothing runs when packages are added, and their build settings cannot be changed. Set what the app needs in Xcode, and fork a library that needs a patch.

## Total

2 of 3 can move today, and 1 more after an upgrade. The packages are those known in December 2026.
`);
});

const SHARING = {
  "GoogleMLKit/Vision (7.0.0)": ["PromisesObjC"],
  "FirebaseMessaging (11.0.0)": ["PromisesObjC", "GoogleUtilities/Logger"],
  "GoogleSignIn (8.0.0)": ["GoogleUtilities/Environment"],
  "GoogleUtilities/Environment (8.0.0)": [],
  "GoogleUtilities/Logger (8.0.0)": [],
  "PromisesObjC (2.4.0)": [],
};

test("blocks what shares a library with a pod that stays, and so on", () => {
  const { pods, steps } = plan(
    inApp("pod 'GoogleMLKit/Vision'", "pod 'FirebaseMessaging'", "pod 'GoogleSignIn'"),
    SHARING,
  );
  expect(pods).toMatchObject({
    "GoogleMLKit/Vision": { status: "no-package" },
    FirebaseMessaging: { status: "blocked", blockedBy: ["GoogleMLKit/Vision"], shared: ["PromisesObjC"] },
    GoogleSignIn: { status: "blocked", blockedBy: ["FirebaseMessaging"], shared: ["GoogleUtilities"] },
  });
  expect(steps).toEqual([]);
});

test("blocks across targets only where they run in one process", () => {
  const statusWith = (podfile) => plan(podfile, SHARING).pods.FirebaseMessaging.status;
  const other = "target 'Other' do\ninherit! :search_paths\npod 'FirebaseMessaging'\nend";
  expect(statusWith(inApp("pod 'GoogleMLKit/Vision'") + other)).toBe("ready");
  expect(statusWith(inApp("pod 'GoogleMLKit/Vision'", other))).toBe("blocked");
});

test("lists a pod under the name written, with the products of its subspecs", () => {
  const { pods } = plan(inApp("pod 'Firebase', :subspecs => ['Auth', 'InAppMessaging']", "pod 'Braintree'"), {
    "Braintree (6.0.0)": ["Braintree/Card", "Braintree/Core"],
    "Braintree/Card (6.0.0)": [],
    "Braintree/Core (6.0.0)": [],
    "Firebase/Auth (11.0.0)": [],
    "Firebase/InAppMessaging (11.0.0)": [],
  });
  expect(pods.Firebase.products).toEqual(["FirebaseAuth", "FirebaseInAppMessaging-Beta"]);
  expect(pods.Braintree).toMatchObject({ products: ["BraintreeCard", "BraintreeCore"], targets: ["App"] });
});

test("lets a pod without a product go with the rest of its package", () => {
  const { pods, steps } = plan(inApp("pod 'FirebaseAuth'", "pod 'FirebaseCoreInternal'"), {
    "FirebaseAuth (12.19.0)": ["FirebaseCoreInternal"],
    "FirebaseCoreInternal (12.19.0)": [],
  });
  expect(pods).toMatchObject({
    FirebaseAuth: { status: "ready" },
    FirebaseCoreInternal: { status: "no-package" },
  });
  expect(steps).toEqual([["FirebaseAuth", "FirebaseCoreInternal"]]);
});

test("takes neither a fork nor a private namesake for the public pod", () => {
  const { pods } = plan(
    undefined,
    { "Alamofire (5.0.0)": [], "Hero (1.6.0)": [], "SnapKit (5.0.0)": [] },
    {
      direct: ["Alamofire", "Hero", "SnapKit"],
      more: `SPEC REPOS:\n  https://git.example/specs.git:\n    - Hero\n${external({
        Alamofire: [":git: https://me:secret@git.example/Alamofire.git"],
        SnapKit: [":git: https://github.com/SnapKit/SnapKit", ":branch: develop"],
      })}`,
    },
  );
  expect(pods).toMatchObject({
    Alamofire: { status: "unknown", lead: "https://git.example/Alamofire.git" },
    Hero: { status: "unknown" },
    SnapKit: { status: "ready", requirement: { kind: "branch", name: "develop" } },
  });
});

test("takes a Package.swift on disk and the packages setting as proof", () => {
  const { pods, text } = plan(
    inApp("pod 'Done', :path => '../Done'", "pod 'Kit', :path => '../Kit'", "pod 'Ours'", "pod 'Unheard'"),
    { "Done (1.0)": [], "Kit (1.0)": [], "Ours (2.1)": [], "Unheard (1.0)": [] },
    {
      more: external({ Done: [":path: ../Done"], Kit: [":path: ../Kit"] }),
      files: {
        "/app/Done/Package.swift": '.library(name: "DoneKit", targets: [])',
        "/app/Kit/Kit.podspec": "",
      },
      settings: { packages: { Ours: { url: "https://git.example/ours.git" } } },
    },
  );
  expect(pods).toMatchObject({
    Done: { status: "ready", path: "/app/Done", products: ["DoneKit"] },
    Kit: { status: "local" },
    Ours: { status: "ready", requirement: { kind: "from", version: "2.1.0" } },
    Unheard: { status: "unknown" },
  });
  expect(text).toContain("podls convert --write ../Kit/Kit.podspec");
});

test("leaves a framework's libraries to its own command", () => {
  const { text } = plan(
    inApp("use_react_native!", "use_native_modules!"),
    {
      "New (1.0.0)": ["React-Core", "Sentry"],
      "Old (2.0.0)": ["React-Core"],
      "React-Core (0.80.1)": [],
      "Sentry (9.19.1)": [],
    },
    {
      direct: ["New", "Old", "React-Core"],
      more: external({
        New: [":path: ../node_modules/react-native-new"],
        Old: [":path: ../node_modules/old"],
        "React-Core": [":path: build/rncore-facades/React-Core"],
      }),
      files: {
        "/app/node_modules/react-native-new/Package.swift": "",
        "/app/node_modules/old/Old.podspec": "",
      },
    },
  );
  expect(text).toContain("Let React Native move the libraries that have a Package.swift: New\n");
  expect(text).toContain(
    "Upgrade React Native from 0.80.1 to 0.87 or later.\n      Run npx react-native spm.",
  );
  expect(text).toMatch(/1 library has no Package.swift.*\n +Old 2.0.0\n/);
  expect(text).toContain(
    "1 of 2 can move today.\n  That leaves out 1 pod of the framework itself.\n  Sentry publishes no pods after 9.19.1",
  );
});

test("finds a Flutter plugin's manifest before its link is made", () => {
  const listed = { plugins: { ios: [{ name: "share", path: "/app/packages/share/" }] } };
  const { pods, text } = plan(
    undefined,
    { "Flutter (1.0.0)": [], "share (0.0.1)": ["Flutter"] },
    {
      direct: ["Flutter", "share"],
      more: external({ Flutter: [":path: Flutter"], share: [":path: .symlinks/plugins/share/ios"] }),
      files: {
        "/app/.flutter-plugins-dependencies": JSON.stringify(listed),
        "/app/packages/share/ios/share/Package.swift": "",
      },
    },
  );
  expect(pods).toMatchObject({ Flutter: { role: "framework" }, share: { status: "ready" } });
  expect(text).toContain("flutter config --enable-swift-package-manager");
});

test("keeps a name from becoming Markdown", () => {
  expect(plan(inApp("pod '[a](b)`'"), { "A (1.0)": [] }).markdown).toContain("- [ ] `` [a](b)` ``: unknown");
});

test("names the configurations and run scripts that need attention", () => {
  const phases = [
    'name = Lint; shellScript = "${PODS_ROOT}/SwiftLint/swiftlint";',
    'name = "[CP] Embed"; shellScript = "Pods/A/a";',
  ];
  const pbxproj = `{ rootObject = P; objects = {
    P = { isa = PBXProject; targets = (T); };
    T = { isa = PBXNativeTarget; name = App; buildPhases = (S0, S1); };
    ${phases.map((body, index) => `S${index} = { ${body} };`).join("\n")} }; }`;
  const files = { "/app/ios/App.xcodeproj/project.pbxproj": pbxproj };
  const { text } = plan(inApp("pod 'FLEX', :configurations => ['Debug']"), { "FLEX (5.0.0)": [] }, { files });
  expect(text).toContain("FLEX will be in every build configuration");
  expect(text).toContain("- :configurations of FLEX (Podfile:2)");
  expect(text).toContain("- Lint, which uses Pods/SwiftLint (App.xcodeproj/project.pbxproj:4)\n");
});

test("warns where a framework and its app would both link a product", () => {
  const files = xcodeProject("/app/ios/App.xcodeproj", { App: {}, Shared: { type: "framework" } });
  const { text } = plan(
    "pod 'SnapKit'\ntarget 'App'\ntarget 'Shared'\n",
    { "SnapKit (5.0.0)": [] },
    { files },
  );
  expect(text).toContain("one that is in a framework (Shared) and in its app is there twice");
});
