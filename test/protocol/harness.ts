import { spawn } from "node:child_process";
import { onTestFinished, vi } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { BUNDLE, type Sandbox } from "../support/sandbox.js";

/** The default client. Diagnostics are pushed to it. */
const PUSHED_TO = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, isPreferredSupport: true },
  },
};

/** A client that pulls diagnostics. */
export const PULLING = {
  textDocument: { ...PUSHED_TO.textDocument, diagnostic: {} },
  workspace: { diagnostics: { refreshSupport: true } },
};

/** Starts the server in the sandbox, offline unless `flags` are given, and shakes hands. */
export async function startEditor(
  box: Sandbox,
  {
    bundle = BUNDLE,
    flags = ["--offline"],
    configuration = (item) => item && null,
    answers = {},
    ...initialize
  } = {},
) {
  const server = spawn(process.execPath, [bundle, "--stdio", ...flags], { cwd: box.root, env: box.env });
  const connection = createMessageConnection(server.stdout, server.stdin);
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });

  const messages = [];
  connection.onNotification((method, params) => void messages.push({ method, params }));
  connection.onRequest((method, params) => {
    messages.push({ method, params });
    return method === "workspace/configuration"
      ? Promise.all(params.items.map(configuration))
      : (answers[method]?.(params) ?? null);
  });
  connection.listen();

  const request = (method, ...params) => connection.sendRequest(method, ...params);
  const notify = (method, ...params) => connection.sendNotification(method, ...params);
  const { capabilities } = await request("initialize", {
    rootUri: box.uri(""),
    capabilities: PUSHED_TO,
    ...initialize,
  });
  await notify("initialized", {});

  let version = 0;
  /** The parameters of each request or notification of that method that the server has sent. */
  const received = (method) => messages.filter((it) => it.method === method).map(({ params }) => params);
  /** Sends `textDocument/METHOD` about a file. */
  const ask = (method, name, params = {}) =>
    request(`textDocument/${method}`, { textDocument: { uri: box.uri(name) }, ...params });
  return {
    server,
    capabilities,
    request,
    notify,
    received,
    ask,
    open: (name, text = String(box.read(name))) =>
      notify("textDocument/didOpen", {
        textDocument: { uri: box.uri(name), languageId: "ruby", version: ++version, text },
      }),
    change: (name, ...contentChanges) =>
      notify("textDocument/didChange", {
        textDocument: { uri: box.uri(name), version: ++version },
        contentChanges,
      }),
    close: (name) => notify("textDocument/didClose", { textDocument: { uri: box.uri(name) } }),
    pull: async (name) => (await ask("diagnostic", name)).items,
    /** The diagnostics last pushed for a file. */
    pushed: (name) =>
      received("textDocument/publishDiagnostics").findLast(({ uri }) => uri === box.uri(name))?.diagnostics,
  };
}

/** Repeats an assertion until it holds. */
export function eventually(assertion: () => unknown) {
  return vi.waitFor(assertion, { timeout: 30_000, interval: 10 });
}

export function range(line: number, character: number, endLine = line, endCharacter = character) {
  return { start: { line, character }, end: { line: endLine, character: endCharacter } };
}
