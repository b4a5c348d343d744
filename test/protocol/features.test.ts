import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { buildStandIn } from "../support/stand-in-bundle.js";
import { eventually, range, startEditor } from "./harness.js";

const bundle = await buildStandIn();
const at = (line, character) => ({ position: { line, character } });
const actions = (editor, name, where, only?) =>
  editor.ask("codeAction", name, { range: where, context: { diagnostics: [], only } });

test("a rich client gets snippets, and documentation when it asks", async () => {
  const capabilities = {
    textDocument: {
      completion: { completionItem: { snippetSupport: true, documentationFormat: ["markdown"] } },
    },
  };
  const clientInfo = { name: "Visual Studio Code" };
  const editor = await startEditor(sandbox({ Podfile: "t" }), { bundle, capabilities, clientInfo });
  const [item] = (await editor.ask("completion", "Podfile", at(0, 1))).items;
  expect(item).toMatchObject({ insertTextFormat: 2, command: { command: "editor.action.triggerSuggest" } });
  expect(item.documentation).toBeUndefined();
  expect((await editor.request("completionItem/resolve", item)).documentation.value).toBe(
    "Names a *target*.",
  );
});

test("a plain client gets plain text", async () => {
  const capabilities = { textDocument: { hover: { contentFormat: ["plaintext"] } } };
  const editor = await startEditor(sandbox({ Podfile: "t\r\n" }), { bundle, capabilities });
  const [item] = (await editor.ask("completion", "Podfile", at(0, 1))).items;
  expect(item.textEdit).toEqual({ range: range(0, 0, 0, 1), newText: "target 'App' do\r\nend" });
  expect([item.insertTextFormat, item.command]).toEqual([undefined, undefined]);
  expect((await editor.ask("hover", "Podfile", at(0, 0))).contents).toEqual({
    kind: "plaintext",
    value: "_t",
  });
});

test("hover outlives a provider that throws, and says nothing of other files", async () => {
  const editor = await startEditor(sandbox({ Podfile: "CRASH", Gemfile: "x" }), { bundle });
  expect(await editor.ask("hover", "Podfile", at(0, 1))).toEqual({
    range: range(0, 1, 0, 2),
    contents: { kind: "markdown", value: "\\_R" },
  });
  expect(await editor.ask("hover", "Gemfile", at(0, 0))).toBeNull();
});

test("a request that cannot be answered is logged and answered with null", async () => {
  const editor = await startEditor(sandbox({ Podfile: "x" }), { bundle });
  expect(await editor.ask("hover", "Podfile")).toBeNull();
  expect(editor.received("window/logMessage")).toMatchObject([{ type: 1 }]);
});

test("definition leads into a closed file", async () => {
  const box = sandbox({ Podfile: "x", "quoted.rb": "a\nb" });
  const editor = await startEditor(box, { bundle });
  const target = { uri: box.uri("quoted.rb"), range: range(1, 0, 1, 1) };
  expect(await editor.ask("definition", "Podfile", at(0, 0))).toEqual([target]);
});

test("inlay hints keep to the range, and are refreshed by a slow answer", async () => {
  const capabilities = { workspace: { inlayHint: { refreshSupport: true } } };
  const editor = await startEditor(sandbox({ Podfile: "a\nb" }), { bundle, capabilities });
  const hints = () => editor.ask("inlayHint", "Podfile", { range: range(0, 0, 0, 1) });
  expect(await hints()).toMatchObject([{ label: "not yet" }]);
  await eventually(() => expect(editor.received("workspace/inlayHint/refresh")).not.toEqual([]));
  await eventually(async () => expect(await hints()).toMatchObject([{ label: "at last" }]));
});

test("offers fixes, then ignoring, then refactorings", async () => {
  const editor = await startEditor(sandbox({ Podfile: "ODD\nOLD" }), { bundle });
  expect(await actions(editor, "Podfile", range(1, 1))).toMatchObject([
    { title: "Fix", kind: "quickfix", isPreferred: true },
    { title: "Ignore test/old on this line", kind: "quickfix" },
    { title: "Drop", kind: "refactor.rewrite" },
  ]);
  expect(await actions(editor, "Podfile", range(1, 1), ["refactor"])).toMatchObject([{ title: "Drop" }]);
});

test("source.fixAll applies safe fixes until none is left", async () => {
  const box = sandbox();
  const editor = await startEditor(box, { bundle });
  await editor.open("Podfile", "ODD\nANCIENT\nend\n");
  const [{ edit }] = await actions(editor, "Podfile", range(0, 0), ["source.fixAll"]);
  expect(edit.changes).toEqual({
    [box.uri("Podfile")]: [{ range: range(1, 0, 2, 0), newText: "new\nline\n" }],
  });
  expect(await editor.pull("Podfile")).toMatchObject([{ code: "test/odd" }, { code: "test/ancient" }]);
});

test("a pod command goes only to a client that can run it", async () => {
  const box = sandbox({ Podfile: "", "Podfile.lock": "STALE" });
  expect(await actions(await startEditor(box, { bundle }), "Podfile.lock", range(0, 0))).toEqual([]);
  const editor = await startEditor(box, { bundle, initializationOptions: { commands: ["podls.runPod"] } });
  expect(await actions(editor, "Podfile.lock", range(0, 0))).toMatchObject([
    {
      command: {
        command: "podls.runPod",
        arguments: [{ podfile: box.uri("Podfile"), arguments: ["update", "A"] }],
      },
    },
  ]);
});
