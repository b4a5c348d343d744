import { expect, test } from "vitest";
import { Fixture } from "../testing/fixture.js";
import { appWith, lockfileWith, UPDATE_REPO } from "../testing/update-project.js";
import { podVersionsAt, updateOf } from "./updates.js";

const ROUTER = ["Router (1.0)", "Wire (~> 4.0)"];
const storeFor = (podfile, lock?) =>
  new Fixture({ files: { ...UPDATE_REPO, ...(lock && { "/Podfile.lock": lock }) } }, podfile).store;
const podIn = async (name, podfile, lock?) =>
  (await storeFor(podfile, lock).settle((project) => podVersionsAt(project, "/Podfile"))).get(name);
const row = ({ locked, allowed, resolvable, latest }) =>
  [locked, allowed, resolvable, latest].map((each) => each?.text ?? "-").join(" ");

test.each([
  ["its line", "Modern", ["pod 'Modern', '~> 1.0'"], [["Modern"], ["Modern (1.0)"]], "1.0 1.1 2.0 3.0"],
  ["the deployment target", "Modern", ["pod 'Modern'"], [["Modern"], ["Modern (1.0)"]], "1.0 2.0 2.0 3.0"],
  [
    "a pod that needs it",
    "Wire",
    ["pod 'Wire'", "pod 'Legacy'"],
    [["Wire", "Legacy"], ["Legacy (1.0)", "Wire (= 4.0)"], ["Wire (4.0)"]],
    "4.0 4.0 4.0 5.0",
  ],
  [
    "a locked pod that it needs",
    "Router",
    ["pod 'Router'", "pod 'Wire'"],
    [["Router", "Wire"], ROUTER, ["Wire (4.0)"]],
    "1.0 1.0 1.0 1.1",
  ],
  [
    "nothing, if it alone needs that pod",
    "Router",
    ["pod 'Router'"],
    [["Router"], ROUTER, ["Wire (4.0)"]],
    "1.0 1.1 1.1 1.1",
  ],
  [
    "the pod that pulls it in",
    "Wire",
    ["pod 'Router'"],
    [["Router"], ROUTER, ["Wire (4.0)"]],
    "4.0 4.9 4.9 5.0",
  ],
])("a pod is limited by %s", async (_, name, lines, lock, expected) =>
  expect(row(await podIn(name, appWith(...lines), lockfileWith(...lock)))).toBe(expected),
);

test("without a lockfile, the allowed version is the one that an install chooses", async () => {
  const pod = await podIn("Modern", appWith("pod 'Modern', '~> 1.0'"));
  expect([row(pod), updateOf(pod)]).toEqual(["- 1.1 2.0 3.0", undefined]);
});

test("a prerelease is the latest only for a pod that is at one", async () => {
  const lock = lockfileWith(["Wire"], ["Wire (6.0-beta)"]);
  expect(row(await podIn("Wire", appWith("pod 'Wire', '6.0-beta'"), lock))).toBe(
    "6.0-beta 6.0-beta 6.0-beta 6.0-beta",
  );
});

test.each([
  ["pod 'Wire', \"~> #{`cat VERSION`}\"", "the requirement on Wire is unknown"],
  ["pod 'Wire', '9.0'", "pod install fails on Wire"],
])("beside %s, no update is claimed", async (line, unknownReason) => {
  const pod = await podIn("Plain", appWith("pod 'Plain'", line), lockfileWith(["Plain"], ["Plain (1.0)"]));
  expect([row(pod), pod.unknownReason]).toEqual(["1.0 - - 2.0", unknownReason]);
});

test("answers at once with what needs no resolution, and resolves again only when the pods change", async () => {
  const store = storeFor(appWith("pod 'Plain'"), lockfileWith(["Plain"], ["Plain (1.0)"]));
  const now = () => row(podVersionsAt(store.project, "/Podfile").get("Plain"));
  expect(now()).toBe("1.0 - - 2.0");
  await store.settle(now);
  store.setUnsaved("/Podfile", appWith("# A comment.", "pod 'Plain'"));
  expect([now(), store.isBusy]).toEqual(["1.0 2.0 2.0 2.0", false]);
});

test("a pod that is locked at its newest version has no update", async () => {
  const pod = await podIn("Plain", appWith("pod 'Plain'"), lockfileWith(["Plain"], ["Plain (2.0)"]));
  expect([row(pod), updateOf(pod)]).toEqual(["2.0 2.0 2.0 2.0", undefined]);
});
