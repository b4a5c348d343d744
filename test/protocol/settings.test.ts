import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { buildStandIn } from "../support/stand-in-bundle.js";
import { eventually, startEditor } from "./harness.js";

const bundle = await buildStandIn();
const start = (box, options) => startEditor(box, { bundle, flags: [], ...options });
const settingsOf = async (editor, name) => JSON.parse((await editor.pull(name))[0].message);
const capabilities = { workspace: { configuration: true, workspaceFolders: true } };

test(".podls.json wins over a folder's settings, and those over initializationOptions", async () => {
  const box = sandbox({
    "a/Podfile": "SETTINGS",
    "b/Podfile": "SETTINGS",
    "a/.podls.json": '{"env": {"X": "file"}}',
  });
  const editor = await start(box, {
    capabilities,
    workspaceFolders: [{ uri: box.uri("a/"), name: "a" }],
    initializationOptions: { env: { X: "initial", Y: "initial", Z: "initial" } },
    configuration: ({ scopeUri }) => ({
      env: { X: "editor", Y: scopeUri?.split("/").at(-2) ?? "global" },
      trace: {},
    }),
  });
  expect(await settingsOf(editor, "a/Podfile")).toMatchObject({
    offline: false,
    env: { X: "file", Y: "a", Z: "initial" },
  });
  expect((await settingsOf(editor, "b/Podfile")).env.Y).toBe("global");

  const event = { added: [{ uri: box.uri("b/"), name: "b" }], removed: [] };
  await editor.notify("workspace/didChangeWorkspaceFolders", { event });
  await eventually(async () => expect((await settingsOf(editor, "b/Podfile")).env.Y).toBe("b"));
  expect(editor.received("window/logMessage")).toEqual([]);
});

test("takes settings that are pushed, and logs what is wrong with them", async () => {
  const editor = await start(sandbox({ Podfile: "SETTINGS" }), {});
  await editor.notify("workspace/didChangeConfiguration", {
    settings: { podls: { offline: true, env: [], rules: 1 } },
  });
  expect(await settingsOf(editor, "Podfile")).toMatchObject({ offline: true, rules: {} });
  expect(editor.received("window/logMessage")).toMatchObject([
    { message: expect.stringContaining("rules must be") },
  ]);
});

test("an untrusted workspace is offline whatever its files say", async () => {
  const box = sandbox({ Podfile: "SETTINGS", ".podls.json": '{"offline": false}' });
  const editor = await start(box, { capabilities, initializationOptions: { trusted: false } });
  expect((await settingsOf(editor, "Podfile")).offline).toBe(true);
});

test("a client that never tells its settings is served, offline", async () => {
  const configuration = () => new Promise(() => undefined);
  const editor = await start(sandbox({ Podfile: "SETTINGS" }), { capabilities, configuration });
  expect((await settingsOf(editor, "Podfile")).offline).toBe(true);
});
