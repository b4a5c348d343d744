import { expect, test } from "vitest";
import { applyEdits } from "../../base/text/span.js";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { Fixture } from "../../testing/fixture.js";
import { appWith, lockfileWith, UPDATE_REPO } from "../../testing/update-project.js";
import { upgradesAt } from "./upgrades.js";

/** Each title with the requirements that the file has afterward. */
function offers(text, options = {}) {
  return new Fixture({ ...options, files: { ...UPDATE_REPO, ...options.files } }, text).atCursor((cursor) =>
    upgradesAt(cursor, cursor.offset).map(({ title, edits }) => {
      const after = applyEdits(cursor.text, edits).match(/(?<=(?:pod|dependency) '\w+', |v = )'[^']+'/g);
      return `${title}: ${after.join(" ")}`;
    }),
  );
}

test("offers the newest that fits in place of a latest version that does not", async () =>
  expect(await offers(appWith("pod '$0Modern', '1.0'"))).toEqual([
    "Upgrade Modern to 1.1, within its major version: '1.1'",
    "Upgrade Modern to 2.0, the newest that fits: '2.0'",
  ]));

test("upgrades together the pods that cannot move alone, and names those that stay", async () =>
  expect(await offers(appWith("pod '$0Router', '1.0'", "pod 'Wire', '4.9'", "pod 'Modern', '2.0'"))).toEqual([
    "Upgrade all pods to the latest, except Modern: '1.1' '5.0' '2.0'",
  ]));

test("does not upgrade all pods into a conflict", async () =>
  expect(await offers(appWith("pod '$0Legacy'", "pod 'Wire', '4.0'", "pod 'Plain', '1.0'"))).toEqual([
    "Upgrade all pods to the latest, except Wire: '4.0' '2.0'",
  ]));

test("counts a locked pod that the upgrade would not unlock", async () => {
  const lock = lockfileWith(["Router (= 1.0)", "Wire"], ["Router (1.0)", "Wire (~> 4.0)"], ["Wire (4.9)"]);
  const titles = await offers(appWith("pod '$0Router', '1.0'", "pod 'Wire'"), {
    files: { "/Podfile.lock": lock },
  });
  expect(titles.filter((title) => title.startsWith("Upgrade Router"))).toEqual([]);
  expect(titles).toContain("Upgrade all pods to the latest: '1.1' '~> 5.0'");
});

test("tries a shared variable on every pod that uses it", async () => {
  expect(await offers(appWith("v = '1.0'", "pod '$0Plain', v", "pod 'Twin', v"))).toEqual([]);
  expect(await offers(appWith("v = '1.0'", "pod '$0Plain', v", "pod 'Twin', \"= #{v}\""))).toEqual([]);
  expect(await offers(appWith("v = '1.0'", "pod '$0Plain', v", "pod 'Modern', v"))).toContain(
    "Upgrade Plain to 2.0, the latest: '2.0'",
  );
});

test("offers nothing that it cannot verify", async () => {
  expect(await offers(appWith("pod '$0Plain', '1.0'", "pod 'Wire', \"~> #{`cat VERSION`}\""))).toEqual([]);
  expect(await offers(appWith("pod '$0Plain', '1.0' if false"))).toEqual([]);
});

test("verifies a podspec's dependency against its other dependencies", async () => {
  const kit = (more) => completePodspec(`s.platform = :ios, '15.0'; s.dependency '$0Wire', '4.0'; ${more}`);
  expect(await offers(kit(""), { path: "/Kit.podspec" })).toContain("Upgrade Wire to 5.0, the latest: '5.0'");
  expect(await offers(kit("s.dependency 'Legacy'"), { path: "/Kit.podspec" })).toEqual([]);
});
