// Holds the library to the answers of a real Ruby, which scripts/ruby/record-answers.rb writes into answers/*.txt.
// In `code  # => answer` podls must give that answer. In `code  # ~> answer` it must say that it cannot tell.

import { describe, expect, onTestFinished, test } from "vitest";
import { podfileOf } from "../../testing/ruby.js";
import { display } from "../values/text.js";
import FILES from "./answers/files.json";

const files = Object.fromEntries(Object.entries(FILES).map(([name, text]) => [`/app/${name}`, text]));
const texts = import.meta.glob("./answers/*.txt", { eager: true, query: "?raw", import: "default" });

const answerFiles = Object.entries(texts).map(([name, text]) => {
  const lines = text.split(/\r?\n/).filter((line) => line && !line.startsWith("#"));
  return { name, rows: lines.map((line) => line.split(/ {2}# ([=~]>) ?/)) };
});

function answerTo(code) {
  const { result, failures } = podfileOf(code, { files, env: { SET: "yes" } }).evaluation;
  if (failures.some(({ kind, reach }) => reach === "taken" && kind !== "removed-method")) return "raises";
  const answer = display(result);
  return answer.includes("…") ? "unknown" : answer;
}

/** Every table of methods that a file of this folder exports, with its name. */
async function methodTables() {
  const loaders = Object.values(import.meta.glob(["./*.ts", "!./*.test.ts"]));
  const exported = (await Promise.all(loaders.map((load) => load()))).flatMap(Object.entries);
  return exported.filter(([, value]) => value instanceof Map);
}

describe.each(answerFiles)("$name", ({ rows }) => {
  test.each(rows)("%s", (code, arrow, answer) => {
    expect(answerTo(code)).toBe(arrow === "~>" ? "unknown" : answer.replace(/^raises .*/, "raises"));
  });
});

test("every method has a row", async () => {
  const withoutRow = new Set();
  for (const [tableName, table] of await methodTables()) {
    for (const [name, method] of table) {
      withoutRow.add(`${tableName} ${name}`);
      table.set(name, (...args) => {
        withoutRow.delete(`${tableName} ${name}`);
        return method(...args);
      });
      onTestFinished(() => void table.set(name, method));
    }
  }
  expect(withoutRow).toContain("STRING sub");

  for (const { rows } of answerFiles) for (const [code] of rows) answerTo(code);
  expect([...withoutRow]).toEqual([]);
});
