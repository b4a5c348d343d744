// Stands in for the real rules and providers, so that tests of the server and the command line can call up
// any kind of answer with a word: crashes, slow answers, and fixes that undo each other.

import { existsSync, writeFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { dirname, join } from "pathe";
import { OutOfTime } from "../../server/src/base/query/backstop.js";
import { Interrupted } from "../../server/src/base/query/project.js";
import { replace } from "../../server/src/base/text/span.js";
import { invalidSettings } from "../../server/src/rules/settings/invalid.js";
import { unreadableFile } from "../../server/src/rules/syntax/unreadable-file.js";

const slowAnswer = () => new Promise((done) => setTimeout(() => done("at last"), 100));
const beside = (path, name) => join(dirname(path), name);
const safely = (at, text) => ({
  fixes: [{ title: "Fix", edits: [replace(at, text)], safe: true, breaksNothing: true }],
});

export const RULES = [
  invalidSettings,
  unreadableFile,
  onWord("CRASH", "error", () => JSON.parse("{")),
  onWord("LATE", "error", () => {
    throw new OutOfTime();
  }),
  onWord("BAD", "error"),
  onWord("ODD", "warning", (at) => ({ fixes: [{ title: "Guess", edits: [replace(at, "even")] }] })),
  onWord("ANCIENT", "hint", (at) => safely(at, "OLD")),
  onWord("OLD", "information", (at) => ({ obsolete: true, ...safely(at, "new\nline") })),
  onWord("TICK", "hint", (at) => safely(at, "TOCK")),
  onWord("TOCK", "hint", (at) => safely(at, "TICK")),
  onWord("PUBLISH", "warning", () => ({ onlyForPublishing: true })),
  onWord("STALE", "warning", () => ({ fixes: [{ title: "Update", podArguments: ["update", "A"] }] })),
  onWord("SLOW", "warning", (at, project) => ({ message: project.peek(slowAnswer, at.path) })),
  onWord("LONG", "warning", (at, project) => ({ message: project.peek(longWork, at.path) })),
  onWord("SETTINGS", "hint", (at, project) => ({ message: JSON.stringify(project.settings(at.path)) })),
  onWord("QUOTE", "warning", (at, project) => ({
    message: project.read(beside(at.path, "quoted.rb")).text,
    related: [{ at: { path: beside(at.path, "quoted.rb"), start: 1, end: 2 }, message: "Said here." }],
  })),
];

export const PROVIDERS = [
  { kinds: ["podfile"], hover: ({ text }) => (text.includes("CRASH") ? JSON.parse("{") : undefined) },
  {
    kinds: ["podfile"],
    complete: ({ offset }) => ({
      items: [
        {
          label: "target",
          kind: "snippet",
          span: { start: offset - 1, end: offset },
          insert: "target '${1:App}' do\n$0end",
          isSnippet: true,
          continues: true,
          documentation: () => "Names a *target*.",
        },
      ],
    }),
    hover: ({ text, offset }) => ({
      span: { start: offset, end: offset + 1 },
      markdown: `\\_${text[offset]}`,
    }),
    define: ({ path, offset }) => ({
      origin: { start: offset, end: offset + 1 },
      target: { path: beside(path, "quoted.rb"), start: 2, end: 3 },
    }),
    hints: ({ project, path, text }) => [
      { offset: 0, label: project.peek(slowAnswer, path) ?? "not yet" },
      { offset: text.length, label: "end" },
    ],
    refactor: (_, selection) => [{ title: "Drop", kind: "rewrite", edits: [replace(selection, "")] }],
  },
];

/** Keeps its thread busy from when it writes the file `started` until there is a file `done`. */
async function longWork({ machine }, path) {
  await machine.beforeLongWork();
  writeFileSync(beside(path, "started"), "");
  while (!existsSync(beside(path, "done"))) if (machine.isWaitedFor()) throw new Interrupted();
  return isMainThread ? "Done on the main thread." : "Done in a worker.";
}

/** Reports each occurrence of the word, unless `details` leaves it without a message. */
function onWord(word, severity, details?) {
  return {
    id: `test/${word.toLowerCase()}`,
    severity,
    summary: `Finds ${word}.`,
    kinds: ["podfile", "podspec", "lockfile"],
    *run(project, path) {
      for (const { index } of project.read(path).text.matchAll(new RegExp(word, "g"))) {
        const at = { path, start: index, end: index + word.length };
        const finding = { at, message: `Found ${word}.`, ...details?.(at, project) };
        if (finding.message) yield finding;
      }
    },
  };
}
