import { expect, test } from "vitest";
import { specRepo } from "../../server/src/testing/spec-repo.js";
import { appWith } from "../../server/src/testing/update-project.js";
import { sandbox } from "../support/sandbox.js";
import { eventually, range, startEditor } from "./harness.js";

const latest = {
  version: "3.0",
  summary: "A kit.",
  platforms: { ios: "17.0" },
  subspecs: [{ name: "Maps" }],
};

async function start() {
  const box = sandbox({
    ...specRepo(
      { Kit: ["1.0.1", "2.0", latest], Kite: "1.0" },
      { reposDirectory: "../home/.cocoapods/repos" },
    ),
    Podfile: appWith("pod 'Kite'", "target 'AppTests' do", "end"),
  });
  const editor = await startEditor(box);
  await editor.open("Podfile");
  return (method, parameters) =>
    editor.request(method, { textDocument: { uri: box.uri("Podfile") }, ...parameters });
}

test("the search describes pods, and lists subspecs after a slash", async () => {
  const ask = await start();
  await eventually(async () =>
    expect(await ask("podls/searchPods", { query: "kit" })).toMatchObject({
      pods: [{ label: "Kit", description: "3.0", detail: "A kit." }, { label: "Kite" }],
      targets: ["App", "AppTests"],
    }),
  );
  expect((await ask("podls/searchPods", { query: "Kit/m" })).pods).toEqual([{ label: "Kit/Maps" }]);
});

test("the version that fits comes first, and the chosen one is verified", async () => {
  const ask = await start();
  expect((await ask("podls/requirements", { name: "Kit" })).choices).toEqual([
    { label: "~> 2.0", description: "2.0 · the newest that fits" },
    { label: "~> 3.0", description: "3.0" },
    { label: "~> 1.0", description: "1.0.1" },
  ]);
  expect(await ask("podls/addPod", { name: "Kit", requirements: ["~> 2.0"] })).toEqual({
    status: "resolved",
    message: "",
    edits: [{ range: range(3, 0), newText: "  pod 'Kit', '~> 2.0'\n" }],
    version: 1,
  });
  expect(await ask("podls/addPod", { name: "Kit", requirements: ["~> 3.0"] })).toMatchObject({
    status: "conflict",
  });
  expect((await ask("podls/requirements", { name: "Kite" })).problem).toContain("already has Kite");
});
