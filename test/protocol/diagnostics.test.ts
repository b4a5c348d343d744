import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { buildStandIn } from "../support/stand-in-bundle.js";
import { eventually, PULLING, range, startEditor } from "./harness.js";

const bundle = await buildStandIn();
const pulling = (box, options = {}) => startEditor(box, { bundle, capabilities: PULLING, ...options });
const REFRESH = "workspace/diagnostic/refresh";

test("a pull right after an edit sees it, whatever the line ends and byte-order mark", async () => {
  const editor = await pulling(sandbox());
  await editor.open("Podfile", "\uFEFFBAD\r\n😀 x");
  expect(await editor.pull("Podfile")).toMatchObject([{ range: range(0, 1, 0, 4) }]);
  void editor.change(
    "Podfile",
    { range: range(0, 1, 0, 4), text: "\r\n" },
    { range: range(2, 3, 2, 4), text: "OLD" },
  );
  expect(await editor.pull("Podfile")).toMatchObject([{ range: range(2, 3, 2, 6), severity: 3, tags: [2] }]);
  expect(editor.received("textDocument/publishDiagnostics")).toEqual([]);
});

test("pushes to a client that cannot pull, and clears on closing", async () => {
  const editor = await startEditor(sandbox(), { bundle });
  expect(editor.capabilities.diagnosticProvider).toBeUndefined();
  await editor.open("Gemfile", "BAD");
  await editor.open("Podfile", "BAD");
  await eventually(() => expect(editor.pushed("Podfile")).toMatchObject([{ code: "test/bad" }]));
  await editor.change("Podfile", { text: "SLOW" });
  await eventually(() => expect(editor.pushed("Podfile")).toMatchObject([{ message: "at last" }]));
  await editor.close("Podfile");
  await eventually(() => expect(editor.pushed("Podfile")).toEqual([]));
  expect(editor.pushed("Gemfile")).toBeUndefined();
});

test("a slow answer is not waited for, and asks for a refresh", async () => {
  const editor = await pulling(sandbox());
  const [, first] = await Promise.all([editor.open("Podfile", "SLOW"), editor.pull("Podfile")]);
  expect(first).toEqual([]);
  await eventually(() => expect(editor.received(REFRESH)).toHaveLength(1));
  expect(await editor.pull("Podfile")).toMatchObject([{ message: "at last" }]);
});

test("a client that cannot be asked to refresh is pushed what its last pull lacked, until it pulls again", async () => {
  const editor = await pulling(sandbox(), { capabilities: { ...PULLING, workspace: {} } });
  const [, first] = await Promise.all([editor.open("Podfile", "SLOW BAD"), editor.pull("Podfile")]);
  expect(first).toMatchObject([{ code: "test/bad" }]);
  await eventually(() => expect(editor.pushed("Podfile")).toMatchObject([{ message: "at last" }]));
  expect(await editor.pull("Podfile")).toHaveLength(2);
  expect(editor.pushed("Podfile")).toEqual([]);
  expect(editor.received(REFRESH)).toEqual([]);
});

test("unsaved text in another file wins over the disk until it is closed", async () => {
  const box = sandbox({ Podfile: "QUOTE", "quoted.rb": "saved" });
  const editor = await pulling(box);
  await editor.open("Podfile");
  const related = [{ location: { uri: box.uri("quoted.rb"), range: range(0, 1, 0, 2) } }];
  expect(await editor.pull("Podfile")).toMatchObject([{ message: "saved", relatedInformation: related }]);
  await editor.open("quoted.rb", "typed");
  await eventually(() => expect(editor.received(REFRESH)).toHaveLength(1));
  expect(await editor.pull("Podfile")).toMatchObject([{ message: "typed" }]);
  await editor.close("quoted.rb");
  expect(await editor.pull("Podfile")).toMatchObject([{ message: "saved" }]);
});

test("a change on disk shows even if the client watches nothing", async () => {
  const box = sandbox({ Podfile: "QUOTE" });
  const editor = await startEditor(box, { bundle });
  await editor.open("Podfile");
  await eventually(() => expect(editor.pushed("Podfile")).toEqual([]));
  box.write("quoted.rb", "checked out");
  await eventually(() => expect(editor.pushed("Podfile")).toMatchObject([{ message: "checked out" }]));
});

test("a watched change shows in the next pull", async () => {
  const box = sandbox({ Podfile: "QUOTE", "quoted.rb": "here" });
  const capabilities = { ...PULLING, workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const editor = await pulling(box, { capabilities });
  expect(await editor.pull("Podfile")).toHaveLength(1);
  expect(JSON.stringify(editor.received("client/registerCapability"))).toContain("Podfile.lock");
  rmSync(box.path("quoted.rb"));
  await editor.notify("workspace/didChangeWatchedFiles", {
    changes: [{ uri: box.uri("quoted.rb"), type: 3 }],
  });
  expect(await editor.pull("Podfile")).toEqual([]);
});

test("a save shows what has changed behind the open documents", async () => {
  const box = sandbox({ Podfile: "QUOTE", "quoted.rb": "before" });
  const editor = await pulling(box);
  await editor.open("Podfile");
  expect(await editor.pull("Podfile")).toMatchObject([{ message: "before" }]);
  box.write("quoted.rb", "afterwards");
  await editor.notify("textDocument/didSave", { textDocument: { uri: box.uri("Podfile") } });
  expect(await editor.pull("Podfile")).toMatchObject([{ message: "afterwards" }]);
});

test("what matters only for publishing is a hint in a package, unless the rules say otherwise", async () => {
  const names = ["npm/A.podspec", "dart/ios/a/A.podspec", "dart/b/c/d/A.podspec", "npm/strict/A.podspec"];
  const editor = await pulling(
    sandbox({
      ...Object.fromEntries(names.map((name) => [name, "# PUBLISH"])),
      "npm/package.json": "{}",
      "dart/pubspec.yaml": "",
      "npm/strict/.podls.json": '{"rules": {"test/publish": "warning"}}',
    }),
  );
  const found = await Promise.all(names.map(editor.pull));
  expect(found.map(([{ severity }]) => severity)).toEqual([4, 4, 2, 2]);
});

test("a rule that throws is logged, and the others go on", async () => {
  const editor = await pulling(sandbox({ Podfile: "CRASH BAD" }));
  expect(await editor.pull("Podfile")).toMatchObject([{ code: "test/bad" }]);
  expect(editor.received("window/logMessage")).toMatchObject([
    { message: expect.stringContaining("test/crash") },
  ]);
});

test("a broken .podls.json shows its fault while it is closed", async () => {
  const editor = await pulling(sandbox({ Podfile: "", ".podls.json": "{" }));
  await editor.open("Podfile");
  await eventually(() => expect(editor.pushed(".podls.json")).toMatchObject([{ code: "settings/invalid" }]));
  await editor.open(".podls.json");
  await eventually(() => expect(editor.pushed(".podls.json")).toEqual([]));
});

/** Opens a Podfile, and types the key that makes it wrong. */
async function typeMistake(editor) {
  await editor.open("Podfile", "BA");
  void editor.change("Podfile", { range: range(0, 2), text: "D" });
}

test("a finding on the line being typed is pushed only after a pause", async () => {
  const editor = await startEditor(sandbox(), { bundle });
  await typeMistake(editor);
  await eventually(() => expect(editor.pushed("Podfile")).toHaveLength(1));
  const afterKey = editor.received("textDocument/publishDiagnostics").filter(({ version }) => version === 2);
  expect(afterKey.map(({ diagnostics }) => diagnostics.length)).toEqual([0, 1]);
});

test("a finding on the line being typed is pulled only after a pause, which asks for a refresh", async () => {
  const editor = await pulling(sandbox());
  await typeMistake(editor);
  expect(await editor.pull("Podfile")).toEqual([]);
  await eventually(() => expect(editor.received(REFRESH)).toHaveLength(1));
  expect(await editor.pull("Podfile")).toHaveLength(1);
});

test("nothing is held back from a client that cannot be asked to refresh", async () => {
  const editor = await pulling(sandbox(), { capabilities: { ...PULLING, workspace: {} } });
  await typeMistake(editor);
  expect(await editor.pull("Podfile")).toHaveLength(1);
});

test("a finding that is held back gets a fix only if the user asks for one", async () => {
  const editor = await pulling(sandbox());
  await typeMistake(editor);
  const ask = (triggerKind) =>
    editor.ask("codeAction", "Podfile", {
      range: range(0, 3),
      context: { diagnostics: [], only: ["quickfix"], triggerKind },
    });
  const [automatic, invoked] = await Promise.all([ask(2), ask(1)]);
  expect(automatic).toEqual([]);
  expect(invoked).not.toEqual([]);
});
