import { expect, test } from "vitest";
import { checkRefactoring, definitionAt, Fixture, hintsOf, hoverAt } from "../../testing/fixture.js";
import { specRepo } from "../../testing/spec-repo.js";
import { appWith, lockfileWith, UPDATE_REPO } from "../../testing/update-project.js";
import { lockfileProvider } from "../lockfile/index.js";
import { podProvider } from "./index.js";

const release = (version, more = {}) => ({
  version,
  summary: "Draws ferns.",
  license: "MIT",
  subspecs: [{ name: "Core" }],
  testspecs: [{ name: "Tests" }],
  ...more,
});
const LOCK =
  "PODS:\n  - Fernwood (2.1.0):\n    - Tidepool\n  - Tidepool (1.0)\n\nDEPENDENCIES:\n  - Fernwood (~> 2.1)\n";
const files = {
  ...specRepo({
    Fernwood: [
      release("2.1.0"),
      release("2.4.0"),
      release("3.0.0", { platforms: { ios: "17.0" } }),
      release("4.0.0-beta"),
    ],
    FernKit: ["1.0", "1.1"],
    Tidepool: "1.0",
    Hostile: { version: "1.0", summary: "![x](https://a.test) <b>", homepage: "command:quit" },
  }),
  "/Podfile.lock": LOCK,
};
const options = { files, providers: [podProvider, lockfileProvider] };

test("hover tells of the pod and its versions, and keeps its author's text as text", async () => {
  expect(await hoverAt(options, "pod 'Fern$0wood', '~> 2.1'")).toContain(
    "Locked: `2.1.0` · Newest allowed: `2.4.0` · Newest: `3.0.0`",
  );
  expect(await hoverAt(options, "pod 'Fernwood', '~> 2$0.1'")).toBe(
    "Matches 2 of 4 versions: `2.4.0`, `2.1.0`",
  );
  expect(await hoverAt(options, "pod 'Host$0ile'")).not.toMatch(/!\[|<b>|command:/);
});

test("hover calls allowed only what pod update would choose", async () => {
  const lock = lockfileWith(["Wire", "Legacy"], ["Legacy (1.0)", "Wire (= 4.0)"], ["Wire (4.0)"]);
  const pinned = { ...options, files: { ...UPDATE_REPO, "/Podfile.lock": lock } };
  expect(await hoverAt(pinned, appWith("pod 'Wi$0re'", "pod 'Legacy'"))).toContain(
    "Locked: `4.0` · Newest allowed: `4.0` · Newest: `5.0`",
  );
  expect(await hintsOf(pinned, appWith("pod 'Wire'", "pod 'Legacy'"))).toBe(
    appWith("pod 'Wire'«4.0»", "pod 'Legacy'«1.0»"),
  );
});

test("a hint's tooltip says how to get each newer version", async () => {
  const files = { ...UPDATE_REPO, "/Podfile.lock": lockfileWith(["Modern"], ["Modern (1.0)"]) };
  const [hint] = await new Fixture({ files }, appWith("pod '$0Modern', '~> 1.0'")).atCursor(
    podProvider.hints,
  );
  expect(hint.tooltip).toBe(
    "The version in Podfile.lock. `pod update` moves it to `1.1`. `2.0` needs a change to this line. The latest, `3.0`, takes more than a change to this line.",
  );
});

test("hints give the locked version, or what an unlocked pod would resolve to, and the newest that fits", async () => {
  const podfile = (first, second) =>
    `platform :ios, '15.0'\ntarget 'App' do\n  pod 'Fernwood', '~> 2.1'${first}\n  pod 'FernKit'${second}\nend\n`;
  expect(await hintsOf(options, podfile("", ""))).toBe(podfile("«2.1.0 (2.4.0 available)»", "«→ 1.1»"));
});

test.each([
  ["Upgrade Fernwood to ~> 2.4, within its major version", "pod 'Fernwood', '~> 2.4'\npod 'FernKit', '1.0'"],
  ["Pin Fernwood to 2.1.0, the locked version", "pod 'Fernwood', '2.1.0'\npod 'FernKit', '1.0'"],
  ["Upgrade all pods to the latest", "pod 'Fernwood', '~> 3.0'\npod 'FernKit', '1.1'"],
])("%s", (title, after) =>
  checkRefactoring(options, "pod 'Fern$0wood', '~> 2.1'\npod 'FernKit', '1.0'", after, title),
);

test("definition opens the locked version's podspec", async () => {
  expect(await definitionAt(options, "pod 'Fernwood/Co$0re'")).toMatchObject({
    path: expect.stringContaining("/2.1.0/Fernwood.podspec.json"),
    text: '"Core"',
  });
});

test("in the lockfile, a pod says why it is there and leads to the line that asked", async () => {
  const inLock = {
    ...options,
    path: "/Podfile.lock",
    files: { "/Podfile": "target 'App' do\n  pod 'Fernwood'\nend" },
  };
  const text = LOCK.replace("Tidepool (", () => "Tide$0pool (");
  expect(await hoverAt(inLock, text)).toContain("Podfile → `Fernwood` → `Tidepool`");
  expect(await definitionAt(inLock, text)).toEqual({ path: "/Podfile", line: 2, text: "'Fernwood'" });
});
