import { once } from "node:events";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { buildStandIn } from "../support/stand-in-bundle.js";
import { eventually, PULLING, range, startEditor } from "./harness.js";

const bundle = await buildStandIn();
const DONE = "Done in a worker.";
const messagesOf = (findings) => findings?.map(({ message }) => message);

/** The worker stays busy until the test calls `finish`. */
async function startBusy(text = "LONG", options = {}) {
  const box = sandbox();
  const editor = await startEditor(box, { bundle, ...options });
  await options.before?.(editor);
  await editor.open("Podfile", text);
  await eventually(() => expect(existsSync(box.path("started"))).toBe(true));
  return { ...editor, box, finish: () => box.write("done", "") };
}

test("a hover and a definition are answered during long work, each once", async () => {
  const editor = await startBusy();
  let output = "";
  editor.server.stdout.on("data", (chunk) => (output += chunk));
  const at = { position: { line: 0, character: 1 } };
  expect(await editor.ask("hover", "Podfile", at)).toMatchObject({ contents: { value: "\\_O" } });
  expect(await editor.ask("definition", "Podfile", at)).not.toBeNull();
  editor.finish();
  await eventually(() => expect(messagesOf(editor.pushed("Podfile"))).toEqual([DONE]));
  await editor.ask("foldingRange", "Podfile");
  expect(output.match(/"contents"/g)).toHaveLength(1);
});

test("an edit gets its findings during long work, which then starts again", async () => {
  const editor = await startBusy();
  await editor.change("Podfile", { text: "BAD pasted\nLONG" });
  await eventually(() => expect(messagesOf(editor.pushed("Podfile"))).toEqual(["Found BAD."]));
  const hover = await editor.ask("hover", "Podfile", { position: { line: 0, character: 1 } });
  expect(hover.contents.value).toBe("\\_A");
  editor.finish();
  await eventually(() => expect(messagesOf(editor.pushed("Podfile"))).toEqual(["Found BAD.", DONE]));
});

test("completion is answered during long work, which then starts again", async () => {
  const editor = await startBusy();
  const { items } = await editor.ask("completion", "Podfile", { position: { line: 0, character: 1 } });
  expect(items).toMatchObject([{ label: "target" }]);
  editor.finish();
  await eventually(() => expect(messagesOf(editor.pushed("Podfile"))).toEqual([DONE]));
});

test("the worker has the unsaved text, byte-order mark included, and the settings that came before", async () => {
  const settings = { podls: { rules: { "test/bad": "hint" } } };
  const before = (editor) => editor.notify("workspace/didChangeConfiguration", { settings });
  const editor = await startBusy("\ufeffBAD LONG", { before });
  editor.finish();
  await eventually(() =>
    expect(editor.pushed("Podfile")).toMatchObject([
      { range: range(0, 1, 0, 4), severity: 4 },
      { message: DONE },
    ]),
  );
});

test("a client that cannot be asked to refresh is pushed only what the long work adds", async () => {
  const editor = await startBusy("BAD LONG", { capabilities: { ...PULLING, workspace: {} } });
  editor.finish();
  await eventually(() => expect(messagesOf(editor.pushed("Podfile"))).toEqual([DONE]));
});

test("the worker asks the editor for its settings, and registers nothing a second time", async () => {
  const watching = { dynamicRegistration: true };
  const editor = await startBusy("BAD LONG", {
    capabilities: { workspace: { configuration: true, didChangeWatchedFiles: watching } },
    configuration: () => ({ rules: { "test/bad": "off" } }),
  });
  editor.finish();
  await eventually(() => expect(messagesOf(editor.pushed("Podfile"))).toEqual([DONE]));
  expect(editor.received("workspace/configuration")).toHaveLength(2);
  expect(editor.received("client/registerCapability")).toHaveLength(1);
});

test("a client that pulls only when it is told to sees the worker's findings", async () => {
  const box = sandbox({ done: "" });
  let shown;
  const pull = () => void editor.pull("Podfile").then((findings) => (shown = findings));
  const answers = { "workspace/diagnostic/refresh": pull };
  const editor = await startEditor(box, { bundle, capabilities: PULLING, answers });
  await editor.open("Podfile", "LONG");
  pull();
  await eventually(() => expect(messagesOf(shown)).toEqual([DONE]));
});

test("the server shuts down during long work", async () => {
  const editor = await startBusy();
  await editor.request("shutdown");
  const [[status]] = await Promise.all([once(editor.server, "exit"), editor.notify("exit")]);
  expect(status).toBe(0);
});
