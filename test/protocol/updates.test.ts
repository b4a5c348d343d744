import { expect, test } from "vitest";
import { specRepo } from "../../server/src/testing/spec-repo.js";
import { appWith, lockfileWith } from "../../server/src/testing/update-project.js";
import { sandbox } from "../support/sandbox.js";
import { eventually, PULLING, range, startEditor } from "./harness.js";

async function start() {
  const box = sandbox({
    ...specRepo({ Kit: ["1.0", "1.1", "2.0"] }, { reposDirectory: "../home/.cocoapods/repos" }),
    Podfile: appWith("pod 'Kit', '~> 1.0'"),
    "Podfile.lock": lockfileWith(["Kit (~> 1.0)"], ["Kit (1.0)"]),
  });
  const editor = await startEditor(box, {
    capabilities: PULLING,
    initializationOptions: { commands: ["podls.runPod"] },
  });
  await editor.open("Podfile");
  return editor;
}

test("an editor's own request for code actions does not wait for upgrades to be verified", async () => {
  const editor = await start();
  async function upgrades() {
    const context = { diagnostics: [], triggerKind: 2 };
    const actions = await editor.ask("codeAction", "Podfile", { range: range(2, 8), context });
    return actions.map(({ title }) => title).filter((title) => title.startsWith("Upgrade"));
  }
  expect(await upgrades()).toEqual([]);
  await eventually(async () =>
    expect(await upgrades()).toEqual([
      "Upgrade Kit to ~> 2.0, the latest",
      "Upgrade Kit to ~> 1.1, within its major version",
    ]),
  );
});

test("the lens and the overview offer the update once it is verified", async () => {
  const editor = await start();
  const lenses = async () => (await editor.ask("codeLens", "Podfile")).map(({ command }) => command.title);
  await eventually(async () => expect(await lenses()).toEqual(["pod install", "pod update Kit"]));
  const [{ pods }] = await editor.request("podls/overview", {});
  expect(pods).toMatchObject([{ name: "Kit", version: "1.0", update: "1.1", newer: "2.0" }]);
});

test("the overview of a closed Podfile has updates only if they are asked for", async () => {
  const editor = await start();
  await editor.close("Podfile");
  const [{ uri, pods }] = await editor.request("podls/overview", {});
  expect(pods[0]).not.toHaveProperty("newer");
  await eventually(async () =>
    expect(await editor.request("podls/overview", { withUpdates: [uri] })).toMatchObject([
      { pods: [{ name: "Kit", update: "1.1", newer: "2.0" }] },
    ]),
  );
});
