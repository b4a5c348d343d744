import { expect, test } from "vitest";
import { applyEdits } from "../../base/text/span.js";
import { Fixture } from "../../testing/fixture.js";
import { appWith, lockfileWith, UPDATE_REPO } from "../../testing/update-project.js";
import { planUpgrade } from "./upgrade-plan.js";

async function upgrade(text, request = {}, files = {}) {
  const fixture = new Fixture({ files: { ...UPDATE_REPO, ...files } }, text);
  const plan = await fixture.store.settle((project) =>
    planUpgrade(project, "/Podfile", { pods: [], keepsMajor: false, ...request }),
  );
  return { ...plan, text: applyEdits(text, plan.edits) };
}

test("moves pods that can only move together", async () =>
  expect(await upgrade(appWith("pod 'Router', '1.0'", "pod 'Wire', '~> 4.0'"))).toMatchObject({
    text: appWith("pod 'Router', '1.1'", "pod 'Wire', '~> 5.0'"),
    upgraded: [
      { name: "Router", from: { version: "1.0" }, to: { version: "1.1" } },
      { name: "Wire", from: { requirement: "~> 4.0", version: "4.9" }, to: { requirement: "~> 5.0" } },
    ],
    heldBack: [],
  }));

test("goes as far as the deployment target allows, and says what holds the pod back", async () =>
  expect(await upgrade(appWith("pod 'Modern', '~> 1.0'", "pod 'Plain', '~> 1.0'"))).toMatchObject({
    text: appWith("pod 'Modern', '~> 2.0'", "pod 'Plain', '~> 2.0'"),
    heldBack: [
      {
        name: "Modern",
        newest: "3.0",
        reason: "Modern 3.0 needs iOS 17.0, but the deployment target is 15.0.",
      },
    ],
  }));

test("leaves a pod that another one pins", async () =>
  expect(await upgrade(appWith("pod 'Legacy'", "pod 'Wire', '4.0'"))).toMatchObject({
    edits: [],
    heldBack: [{ name: "Wire", reason: expect.stringContaining("Legacy 1.0 → Wire (= 4.0)") }],
  }));

test("changes only the pods that are named", async () =>
  expect((await upgrade(appWith("pod 'Twin', '1.0'", "pod 'Plain', '1.0'"), { pods: ["Plain"] })).text).toBe(
    appWith("pod 'Twin', '1.0'", "pod 'Plain', '2.0'"),
  ));

test("within the major version, rules out the locked one", async () => {
  const files = { "/Podfile.lock": lockfileWith(["Modern (~> 1.0)"], ["Modern (1.0)"]) };
  expect(await upgrade(appWith("pod 'Modern', '~> 1.0'"), { keepsMajor: true }, files)).toMatchObject({
    text: appWith("pod 'Modern', '~> 1.1'"),
    heldBack: [],
  });
});

test("leaves a requirement that is computed or in another file, and says so", async () => {
  const text = `require_relative 'shared'\n${appWith("shared", "pod 'Plain', ['1', '0'].join('.')")}`;
  expect(await upgrade(text, {}, { "/shared.rb": "def shared\n  pod 'Twin', '1.0'\nend\n" })).toMatchObject({
    edits: [],
    heldBack: [
      { name: "Twin", reason: expect.stringContaining("by hand") },
      { name: "Plain", reason: expect.stringContaining("by hand") },
    ],
  });
});

test("changes nothing that it cannot verify", async () =>
  expect(await upgrade(appWith("pod 'Plain', '1.0'", "pod `cat name`"))).toMatchObject({
    edits: [],
    unknownReason: expect.any(String),
  }));
