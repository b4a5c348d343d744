import { expect, test } from "vitest";
import { applyEdits } from "../../base/text/span.js";
import { Fixture } from "../../testing/fixture.js";
import { appWith, lockfileWith, UPDATE_REPO } from "../../testing/update-project.js";
import { planAddition } from "./add.js";

async function add(text, request, files = {}) {
  const fixture = new Fixture({ files: { ...UPDATE_REPO, ...files } }, text);
  const plan = await fixture.store.settle((project) => planAddition(project, "/Podfile", request));
  return { ...plan, text: plan.edits && applyEdits(text, plan.edits) };
}
const lines = (...all) => `${all.join("\n")}\n`;
const PLATFORM = "platform :ios, '15.0'";
const PLAIN = "pod 'Plain', '~> 2.0'";

test("chooses the newest version that the deployment target allows", async () =>
  expect(await add(appWith(), { name: "Modern" })).toMatchObject({
    status: "resolved",
    message: "",
    version: "2.0",
    target: "App",
    text: appWith("pod 'Modern', '~> 2.0'"),
  }));

test("chooses a version that fits the other pods and the lockfile", async () => {
  expect((await add(appWith("pod 'Legacy'"), { name: "Router" })).requirements).toEqual(["~> 1.0"]);
  const lock = lockfileWith(["Wire"], ["Wire (4.9)"]);
  expect((await add(appWith("pod 'Wire'"), { name: "Router" }, { "/Podfile.lock": lock })).version).toBe(
    "1.0",
  );
});

test("tries the pod in the targets that inherit it too", async () => {
  const text = lines("abstract_target 'All' do", `  ${PLATFORM}`, "  target 'A'", "  target 'B'", "end");
  expect(await add(text, { name: "Modern", requirements: ["3.0"], target: "All" })).toMatchObject({
    status: "conflict",
    message: "Modern 3.0 needs iOS 17.0, but the deployment target is 15.0.",
  });
});

test.each([
  [
    "in order among sorted pods",
    appWith("pod 'Legacy'", "# Why.", "pod 'Twin'"),
    appWith("pod 'Legacy'", PLAIN, "# Why.", "pod 'Twin'"),
  ],
  [
    "below the heading of sorted pods",
    appWith("# Pods", "pod 'Twin'", "pod 'Wire'"),
    appWith("# Pods", PLAIN, "pod 'Twin'", "pod 'Wire'"),
  ],
  [
    "after the last of unsorted pods",
    appWith("pod 'Twin'", "pod 'Legacy',", "    '1.0' # Old.", "use_frameworks!"),
    appWith("pod 'Twin'", "pod 'Legacy',", "    '1.0' # Old.", PLAIN, "use_frameworks!"),
  ],
  [
    "before nested targets and hooks",
    appWith("use_frameworks!", "# Tests", "target 'AppTests' do", "end"),
    appWith("use_frameworks!", PLAIN, "# Tests", "target 'AppTests' do", "end"),
  ],
  [
    "outside a heredoc",
    appWith("script_phase name: 'A', script: <<~SH", "  # Nothing", "SH"),
    appWith("script_phase name: 'A', script: <<~SH", "  # Nothing", "SH", PLAIN),
  ],
  [
    "outside a condition",
    appWith("if true", "  pod 'Twin'", "end"),
    appWith("if true", "  pod 'Twin'", "end", PLAIN),
  ],
  [
    "into a new block",
    lines(PLATFORM, "target 'App' # The app."),
    lines(PLATFORM, "target 'App' do # The app.", `  ${PLAIN}`, "end"),
  ],
  ["at the top level without targets", `${PLATFORM}\npod 'Twin'`, `${PLATFORM}\npod 'Twin'\n${PLAIN}`],
  [
    "with the file's quotes, tabs and line ends",
    'platform :ios, "15.0"\r\ntarget "App" do\r\n\tpod "Twin"\r\nend',
    'platform :ios, "15.0"\r\ntarget "App" do\r\n\tpod "Twin"\r\n\tpod "Plain", "~> 2.0"\r\nend',
  ],
])("puts the line %s", async (_, before, after) =>
  expect((await add(before, { name: "Plain" })).text).toBe(after),
);

test.each([
  [appWith("pod 'Plain'"), {}, "The target App already has Plain, on line 3."],
  [appWith(), { target: "Ap" }, "The Podfile has no target Ap. Choose App."],
  [appWith(), { requirements: ["^1.0"] }, "'^1.0' is not a requirement. Write one such as '~> 1.2'."],
  [appWith(), { name: "A\nB" }, "'A\nB' is not the name of a pod."],
  [appWith("pod 'Twin"), {}, "The Podfile has a syntax error. Fix that first."],
  [`${appWith()}target 'Widget' do\nend`, {}, "Name the target to add it to: App or Widget."],
  [
    lines(PLATFORM, "%w[A B].each do |name|", "  target name do", "  end", "end"),
    { target: "A" },
    "The target A has no do … end block of its own in the Podfile, so add the pod by hand.",
  ],
  [
    lines(PLATFORM, "target('A') { pod 'Twin' }"),
    {},
    "The target A has no do … end block of its own in the Podfile, so add the pod by hand.",
  ],
])("refuses %j with %j", async (text, request, message) =>
  expect(await add(text, { name: "Plain", ...request })).toMatchObject({ status: "refused", message }),
);

test("a pod that no target would get is not verified", async () =>
  expect(await add(lines(PLATFORM), { name: "Plain" })).toMatchObject({
    status: "unknown",
    text: lines(PLATFORM, "pod 'Plain'"),
  }));

test("suggests the name that was meant", async () =>
  expect((await add(appWith(), { name: "plain" })).message).toBe(
    "No spec repo in use has a pod named plain. Did you mean Plain?",
  ));

test("does not blame the new pod for an old conflict", async () =>
  expect((await add(appWith("pod 'Modern', '3.0'"), { name: "Plain" })).message).toMatch(
    /^pod install fails even without it\. Modern 3\.0 needs iOS 17\.0/,
  ));

test("says what it could not verify", async () =>
  expect(
    await add(appWith("pod 'Far', :git => 'https://example.test/far.git'"), { name: "Plain" }),
  ).toMatchObject({
    message: expect.stringMatching(/podls .* Far/),
  }));
