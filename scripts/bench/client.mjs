// This is the smallest LSP client that can time a server, so that it adds equally little to both sides.
import { execFileSync, spawn } from "node:child_process";
import { pathToFileURL } from "node:url";

export async function startServer(script, { root, env, flags = [] }) {
  const started = performance.now();
  const child = spawn(process.execPath, [script, "--stdio", ...flags], {
    env,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const waiting = new Map();
  let received = Buffer.alloc(0);
  let [nextId, version] = [0, 0];

  function send(message) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }
  const request = (method, params) =>
    new Promise((resolve) => (waiting.set(++nextId, resolve), send({ id: nextId, method, params })));

  child.stdout.on("data", (chunk) => {
    received = Buffer.concat([received, chunk]);
    for (;;) {
      const start = received.indexOf("\r\n\r\n") + 4;
      const end = start + Number(/\d+/.exec(received.toString("latin1", 0, start))?.[0]);
      if (start < 4 || received.length < end) return;
      const { id, method, result } = JSON.parse(received.toString("utf8", start, end));
      received = received.subarray(end);
      if (!method) waiting.get(id)(result);
      else if (id !== undefined) send({ id, result: null });
    }
  });

  const capabilities = {
    textDocument: { diagnostic: {}, completion: { completionItem: { snippetSupport: true } } },
  };
  await request("initialize", { processId: null, rootUri: pathToFileURL(root).href, capabilities });
  send({ method: "initialized", params: {} });

  return {
    started,
    request,
    notify: (method, params) => send({ method, params }),
    stop: () => new Promise((resolve) => child.once("exit", resolve).kill()),
    megabytes: () => Number(execFileSync("ps", ["-o", "rss=", "-p", String(child.pid)])) / 1024,
    open(path, text, languageId) {
      const uri = pathToFileURL(path).href;
      send({
        method: "textDocument/didOpen",
        params: { textDocument: { uri, languageId, version: ++version, text } },
      });
      const ask = (method, position) =>
        request(`textDocument/${method}`, { textDocument: { uri }, position });
      function replace({ line, character }, length, inserted) {
        const range = { start: { line, character }, end: { line, character: character + length } };
        const params = {
          textDocument: { uri, version: ++version },
          contentChanges: [{ range, text: inserted }],
        };
        send({ method: "textDocument/didChange", params });
      }
      const save = () => send({ method: "textDocument/didSave", params: { textDocument: { uri } } });
      return { ask, replace, save };
    },
  };
}
