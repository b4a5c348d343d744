// A session is one server with one file open.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { startServer } from "./client.mjs";
import { JSON_SCHEMA } from "./inputs.mjs";

export const PODLS = resolve("dist/podls.js");

const MARKS = /[‸⁁⁂]/g;
const scratch = mkdtempSync(join(tmpdir(), "podls-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export function writeProject(files) {
  const root = mkdtempSync(join(scratch, "project-"));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

/**
 * Returns a function that starts the server on the project and waits for the first diagnostics. A project with a
 * `folder` is already on disk, and is never written to.
 */
export function prepare(script, { file, language, text: marked, files, folder, env }) {
  const text = marked.replace(MARKS, "");
  const root = folder ?? writeProject({ ...files, [file]: text });
  const positionOf = (mark) => {
    const before = marked.slice(0, marked.indexOf(mark)).replace(MARKS, "").split("\n");
    return { line: before.length - 1, character: before.at(-1).length };
  };
  const [digit, completion, hover] = [..."‸⁁⁂"].map(positionOf);

  return async () => {
    const isPeer = language === "json";
    const server = await startServer(script, {
      root,
      env: env ?? { HOME: join(root, "home") },
      flags: isPeer ? [] : ["--offline"],
    });
    const json = { validate: { enable: true }, schemas: [{ fileMatch: [file], schema: JSON_SCHEMA }] };
    if (isPeer) server.notify("workspace/didChangeConfiguration", { settings: { json } });
    const document = server.open(join(root, file), text, language);
    const { items: firstDiagnostics } = await document.ask("diagnostic");
    // Each edit makes a text that the server has not seen, and moves all that follows it, as typing does.
    let [edits, typed] = [0, "0"];
    const type = (next = `${++edits}${edits % 2 ? ".0" : ""}`) =>
      document.replace(digit, typed.length, (typed = next));
    return {
      ...server,
      firstDiagnostics,
      startTime: performance.now() - server.started,
      type,
      diagnostics: async () => (await document.ask("diagnostic")).items,
      edit: () => timed(() => (type(), document.ask("diagnostic"))),
      save: () => timed(() => (document.save(), document.ask("diagnostic"))),
      complete: () =>
        timed(
          () => document.ask("completion", completion),
          (answer) => answer?.items,
        ),
      hover: () => timed(() => document.ask("hover", hover)),
    };
  };
}

/** Installs the peer server outside the project's own dependencies. */
export function installPeer() {
  const cwd = join(homedir(), ".cache/podls-bench");
  const script = join(cwd, "node_modules/vscode-langservers-extracted/bin/vscode-json-language-server");
  mkdirSync(cwd, { recursive: true });
  const words = ["install", "--prefix", ".", "--ignore-scripts", "vscode-langservers-extracted@4.10.0"];
  if (!existsSync(script)) execFileSync("npm", words, { cwd, stdio: "inherit" });
  return script;
}

async function timed(ask, contentOf = (answer) => answer) {
  const started = performance.now();
  if (!contentOf(await ask())) throw new Error("The server gave no answer, so there is nothing to time.");
  return performance.now() - started;
}
