import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { completePodspec } from "../../server/src/testing/podspec-fixture.js";
import { sandbox } from "../support/sandbox.js";
import { eventually, PULLING, range, startEditor } from "./harness.js";

const PODFILE = `require_relative 'shared'
source 'https://specs.example.test/'
platform :ios, '15.0'
target 'App' do
  shared_pods
  pod 'Kit/Core', :path => '../kits/Kit'
  target 'Tests' do
pod 'Mock'
  end
end
`;
const FILES = {
  "app/Podfile": PODFILE,
  "app/shared.rb": "def shared_pods\nend\n",
  "kits/Kit/Kit.podspec": completePodspec("s.subspec('Core') { |core| core.resources = 'R' }"),
  "kits/Demo/Podfile": "target('Demo') { pod 'Kit', :path => '../Kit', :subspecs => ['Core'] }\n",
};
const at = (line, character) => ({ position: { line, character } });

async function start() {
  const box = sandbox(FILES);
  const textDocument = {
    ...PULLING.textDocument,
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  };
  const workspaceFolders = ["app", "kits"].map((name) => ({ name, uri: box.uri(name) }));
  const editor = await startEditor(box, {
    capabilities: { ...PULLING, textDocument },
    workspaceFolders,
    initializationOptions: { commands: ["podls.runPod"] },
  });
  await editor.open("app/Podfile");
  return { box, editor, ask: (method, params?) => editor.ask(method, "app/Podfile", params) };
}

test("tells the structure of a file", async () => {
  const { box, ask } = await start();
  const names = (symbols) =>
    symbols.map(({ name, children }) => (children.length > 0 ? { [name]: names(children) } : name));
  expect(names(await ask("documentSymbol"))).toEqual([{ App: ["Kit/Core", { Tests: ["Mock"] }] }]);
  expect(await ask("foldingRange")).toEqual([
    { startLine: 3, endLine: 8 },
    { startLine: 6, endLine: 7 },
  ]);
  const [selection] = await ask("selectionRange", { positions: [{ line: 7, character: 6 }] });
  expect([selection.range, selection.parent.parent.range]).toEqual([range(7, 5, 7, 9), range(7, 0, 7, 10)]);
  const targets = (await ask("documentLink")).map(({ target }) => decodeURI(target));
  expect(targets).toEqual(
    [box.uri("app/shared.rb"), "https://specs.example.test/", box.uri("kits/Kit/Kit.podspec")].map(decodeURI),
  );
  expect((await ask("signatureHelp", at(2, 17))).activeParameter).toBe(1);
  expect((await ask("codeLens"))[0].command.title).toBe("pod install");
  expect(await ask("formatting", { options: { insertSpaces: true, tabSize: 2 } })).toEqual([
    { range: range(7, 0), newText: "    " },
  ]);
});

test("finds and renames across workspace folders", async () => {
  const { editor, ask } = await start();
  const files = (uris) => uris.map((uri) => uri.split("/").slice(-2).join("/")).sort();
  const all = ["Demo/Podfile", "Kit/Kit.podspec", "app/Podfile"];
  expect(
    files(
      (await ask("references", { ...at(5, 12), context: { includeDeclaration: true } })).map(
        ({ uri }) => uri,
      ),
    ),
  ).toEqual(all);
  expect(files(Object.keys((await ask("rename", { ...at(5, 12), newName: "Base" })).changes))).toEqual(all);
  await expect(ask("rename", { ...at(4, 4), newName: "pod" })).rejects.toThrow("already in use");
  expect((await editor.request("workspace/symbol", { query: "dem" })).map(({ name }) => name)).toEqual([
    "Demo",
  ]);
  expect((await editor.request("podls/overview", {})).map(({ targets }) => targets[0].name).sort()).toEqual([
    "App",
    "Demo",
  ]);
});

test("workspace symbols follow manifests that are created and deleted", async () => {
  const { box, editor } = await start();
  const found = async () => (await editor.request("workspace/symbol", { query: "Watch" })).length;
  const tell = (type) =>
    editor.notify("workspace/didChangeWatchedFiles", {
      changes: [{ uri: box.uri("kits/New/Podfile"), type }],
    });
  expect(await found()).toBe(0);
  box.write("kits/New/Podfile", "target 'Watch'");
  await tell(1);
  expect(await found()).toBe(1);
  rmSync(box.path("kits/New/Podfile"));
  await tell(3);
  expect(await found()).toBe(0);
});

test("follows other files on disk, and prefers their unsaved text", async () => {
  const { box, editor } = await start();
  const codes = async () => (await editor.pull("app/Podfile")).map(({ code }) => code);
  expect(await codes()).toEqual([]);
  box.write("app/shared.rb", "def shared_pod\nend\n");
  await eventually(async () => expect(await codes()).toEqual(["podfile/undefined-name"]));
  await editor.open("kits/Kit/Kit.podspec", completePodspec(""));
  expect(await codes()).toContain("path/unknown-local-subspec");
});
