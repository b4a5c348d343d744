// The server sends a client only what that client says it understands.

import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { eventually, range, startEditor } from "./harness.js";

const PODFILE = `xcodeproj 'App'
post_install { }
post_install { }
target 'App' do
  pod 'A', :path => ''
end
`;

async function start(capabilities) {
  const box = sandbox({ Podfile: PODFILE, "Kit/a.txt": "" });
  const editor = await startEditor(box, { capabilities });
  await editor.open("Podfile");
  const actions = () =>
    editor.ask("codeAction", "Podfile", { range: range(0, 1), context: { diagnostics: [] } });
  return { box, editor, actions };
}

test("a client without code action literals gets commands, whose edits the server applies", async () => {
  const { box, editor, actions } = await start({ workspace: { applyEdit: true } });
  expect(editor.capabilities).toMatchObject({
    codeActionProvider: true,
    executeCommandProvider: { commands: ["podls.applyEdit", "podls.convertPodspec"] },
  });
  const commands = await actions();
  expect(new Set(commands.map(({ command }) => command))).toEqual(new Set(["podls.applyEdit"]));

  await editor.request("workspace/executeCommand", commands[0]);
  expect(editor.received("workspace/applyEdit")).toMatchObject([
    { edit: { changes: { [box.uri("Podfile")]: [{ range: range(0, 0, 0, 9), newText: "project" }] } } },
  ]);

  await editor.change("Podfile", { range: range(0, 0), text: "\n" });
  await expect(editor.request("workspace/executeCommand", commands[0])).rejects.toThrow("has changed");
});

test("a client that can apply no edit is offered none", async () => {
  const { actions } = await start({});
  expect(await actions()).toEqual([]);
});

test("a fix is marked as preferred only for a client that knows the mark", async () => {
  const codeActionLiteralSupport = { codeActionKind: { valueSet: [] } };
  const { actions } = await start({ textDocument: { codeAction: { codeActionLiteralSupport } } });
  expect(Object.keys((await actions())[0])).toEqual(["title", "kind", "diagnostics", "edit"]);
});

test.each([
  [{}, []],
  [{ tagSupport: { valueSet: [1] }, relatedInformation: true }, ["relatedInformation"]],
  [{ tagSupport: { valueSet: [1, 2] }, codeDescriptionSupport: true }, ["codeDescription", "tags"]],
])("diagnostics for %j have the optional properties %j", async (publishDiagnostics, expected) => {
  const { editor } = await start({ textDocument: { publishDiagnostics } });
  await eventually(() => expect(editor.pushed("Podfile")).toBeDefined());
  const sent = new Set(editor.pushed("Podfile").flatMap(Object.keys));
  expect(["codeDescription", "relatedInformation", "tags"].filter((key) => sent.has(key))).toEqual(expected);
});

test.each([
  ["lists no kinds", undefined, { folder: 17, hook: 12 }],
  ["lists its kinds", { valueSet: [1] }, { folder: 19, hook: 24 }],
])("a client that %s gets kinds that it can show", async (_, kinds, expected) => {
  const { editor } = await start({
    textDocument: { completion: { completionItemKind: kinds }, documentSymbol: { symbolKind: kinds } },
  });
  const { items } = await editor.ask("completion", "Podfile", { position: { line: 4, character: 21 } });
  const [hook] = await editor.ask("documentSymbol", "Podfile");
  expect({ folder: items.find(({ label }) => label.startsWith("Kit")).kind, hook: hook.kind }).toEqual(
    expected,
  );
});

test("folding keeps to the client's limit", async () => {
  const { editor } = await start({ textDocument: { foldingRange: { rangeLimit: 1 } } });
  await editor.change("Podfile", { text: "target 'A' do\n  pod 'B'\nend\n".repeat(2) });
  expect(await editor.ask("foldingRange", "Podfile")).toHaveLength(1);
});
