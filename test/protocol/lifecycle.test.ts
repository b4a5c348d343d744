import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { BUNDLE, sandbox } from "../support/sandbox.js";
import { PULLING, startEditor } from "./harness.js";

test("the built server reports a finding that links to its reference, and exits when told", async () => {
  const editor = await startEditor(sandbox(), { capabilities: PULLING });
  await editor.open(".podls.json", '{"offline": 1}');
  const [finding] = await editor.pull(".podls.json");
  expect(finding).toMatchObject({ code: "settings/invalid", source: "podls", severity: 1 });
  const link = new URL(finding.codeDescription.href);
  expect([existsSync(link), link.hash]).toEqual([true, "#settingsinvalid"]);

  await editor.request("shutdown");
  const [[status]] = await Promise.all([once(editor.server, "exit"), editor.notify("exit")]);
  expect(status).toBe(0);
});

test("answers nothing but initialize at first, and nothing at all after shutdown", async () => {
  const box = sandbox();
  const server = spawn(process.execPath, [BUNDLE, "--stdio", "--offline"], { env: box.env });
  onTestFinished(() => void server.kill());
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();
  const textDocument = { uri: box.uri("Podfile") };
  const pull = () => connection.sendRequest("textDocument/diagnostic", { textDocument });
  const initialize = () => connection.sendRequest("initialize", { capabilities: PULLING });

  await expect(pull()).rejects.toMatchObject({ code: -32002 });
  await expect(connection.sendRequest("shutdown")).rejects.toMatchObject({ code: -32002 });
  await initialize();
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  await expect(connection.sendRequest("no/such")).rejects.toMatchObject({ code: -32601 });
  expect(await pull()).toMatchObject({ kind: "full" });
  await connection.sendRequest("shutdown");
  await expect(pull()).rejects.toMatchObject({ code: -32600 });
  await expect(connection.sendRequest("shutdown")).rejects.toMatchObject({ code: -32600 });
  server.stdin.end();
  expect(await once(server, "exit")).toEqual([0, null]);
});

test("the server ends when the editor closes its input", async () => {
  const { server } = await startEditor(sandbox());
  server.stdin.end();
  expect(await once(server, "exit")).toEqual([1, null]);
});

test("an open file is judged by the encoding in which it is saved", async () => {
  const editor = await startEditor(sandbox({ Podfile: Buffer.from("\uFEFF# A\n", "utf16le") }), {
    capabilities: PULLING,
  });
  await editor.open("Podfile", "# A\n");
  expect(await editor.pull("Podfile")).toContainEqual(expect.objectContaining({ code: "syntax/encoding" }));
});

test("serves over Node's IPC", async () => {
  const server = fork(BUNDLE, ["--node-ipc", "--offline"], { env: sandbox().env, execArgv: [] });
  onTestFinished(() => void server.kill());
  server.send({ jsonrpc: "2.0", id: 1, method: "initialize", params: { capabilities: {} } });
  const [{ result }] = await once(server, "message");
  expect(result.serverInfo.name).toBe("podls");
});
