import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { range, startEditor } from "./harness.js";

const FILES = {
  "Kit.podspec":
    "Pod::Spec.new do |s|\n  s.name = 'Kit'\n  s.source_files = 'Src/*'\n  s.dependency 'Masonry'\nend\n",
  "Src/A.swift": "",
  Podfile: "target 'App' do\n  pod 'SnapKit'\nend\n",
  "Podfile.lock": "PODS:\n  - SnapKit (5.7.1)\n",
};

const capabilities = {
  textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } },
  window: { showDocument: { support: true } },
};

async function convert(answer) {
  const box = sandbox(FILES);
  const editor = await startEditor(box, {
    capabilities,
    answers: { "window/showMessageRequest": (question) => answer(question, box) },
  });
  await editor.open("Kit.podspec");
  const actionsOn = (line) =>
    editor.ask("codeAction", "Kit.podspec", {
      range: range(line, 0),
      context: { diagnostics: [], only: ["refactor"] },
    });
  expect(await actionsOn(2)).toEqual([]);
  const [action] = await actionsOn(0);
  await editor.request("workspace/executeCommand", action.command);
  return { box, editor };
}

test("the code action shows a preview, and writes nothing if the user declines", async () => {
  const { box, editor } = await convert(() => null);
  const preview = readFileSync(fileURLToPath(editor.received("window/showDocument")[0].uri), "utf8");
  expect(preview).toContain('.target(name: "Kit", path: "Src")');
  expect(preview).toContain("// Kit.podspec:4: todo: The package lacks the dependency Masonry");
  expect(existsSync(box.path("Package.swift"))).toBe(false);
});

test("the code action writes the package if the user agrees", async () => {
  const { box } = await convert(({ actions }) => actions[0]);
  expect(String(box.read("Package.swift"))).toContain('.target(name: "Kit", path: "Src")');
});

test("a Package.swift that appears after the preview is kept", async () => {
  const { box } = await convert(({ actions }, box) => (box.write("Package.swift", "mine"), actions[0]));
  expect(String(box.read("Package.swift"))).toBe("mine");
});

test("a client can ask for the plan, and the overview has each pod's package", async () => {
  const box = sandbox(FILES);
  const editor = await startEditor(box);
  expect(
    await editor.request("podls/migrationPlan", { textDocument: { uri: box.uri("Podfile") } }),
  ).toContain("1 of 1 can move today.");
  expect(await editor.request("podls/overview", {})).toMatchObject([
    { pods: [{ package: { products: ["SnapKit"] } }] },
  ]);
});
