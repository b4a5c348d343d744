// A session is one server with one generated project open.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { startServer } from "./client.mjs";
import { JSON_SCHEMA } from "./inputs.mjs";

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

/** Returns a function that starts the server on the project and waits for the first diagnostics. */
export function prepare(script, { file, language, text: marked, files }) {
  const text = marked.replace(MARKS, "");
  const root = writeProject({ ...files, [file]: text });
  const positionOf = (mark) => {
    const before = marked.slice(0, marked.indexOf(mark)).replace(MARKS, "").split("\n");
    return { line: before.length - 1, character: before.at(-1).length };
  };
  const [digit, completion, hover] = [..."‸⁁⁂"].map(positionOf);

  return async () => {
    const isPeer = language === "json";
    const server = await startServer(script, {
      root,
      home: join(root, "home"),
      flags: isPeer ? [] : ["--offline"],
    });
    const json = { validate: { enable: true }, schemas: [{ fileMatch: [file], schema: JSON_SCHEMA }] };
    if (isPeer) server.notify("workspace/didChangeConfiguration", { settings: { json } });
    const document = server.open(join(root, file), text, language);
    const { items: firstDiagnostics } = await document.ask("diagnostic");
    // Each edit makes a text that the server has not seen, and moves all that follows it, as typing does.
    let [edits, typed] = [0, "0"];
    const type = () => document.replace(digit, typed.length, (typed = `${++edits}${edits % 2 ? ".0" : ""}`));
    return {
      ...server,
      firstDiagnostics,
      startTime: performance.now() - server.started,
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

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

async function timed(ask, contentOf = (answer) => answer) {
  const started = performance.now();
  if (!contentOf(await ask())) throw new Error("The server gave no answer, so there is nothing to time.");
  return performance.now() - started;
}
