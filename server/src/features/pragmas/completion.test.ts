import { expect, test } from "vitest";
import { applyCompletion, completionsAt } from "../../testing/fixture.js";
import { pogoScript } from "../../testing/pogo-fixture.js";

const labels = async (text) => (await completionsAt(text)).map(({ label }) => label);

test("offers the five pragmas, even for a file's first", async () => {
  expect(await labels("#- /a.php\n<?php\n#!$0")).toEqual(["require", "ini", "depdir", "ttl", "run"]);
});

test.each([
  ["#!re$0", "require", "#!require "],
  ["#!r$0nu eval", "run", "#!run eval"],
  ["#!require $0", "php", "#!require php: "],
  ["#!require {a/b: '>1, <2', ext-j$0}", "ext-json", "#!require {a/b: '>1, <2', ext-json: '*'}"],
  ["#!ini mem$0ory: 1G", "memory_limit", "#!ini memory_limit: 1G"],
  ["#!ini {date.$0", "date.timezone", "#!ini {date.timezone: "],
  ["#!ttl $0", "7 days", "#!ttl 7 days"],
  ["#!ttl 1 $0", "day", "#!ttl 1 day"],
  ["#!ttl 3$0", "weeks", "#!ttl 3 weeks"],
  ["#!run $0", "isolate", "#!run isolate"],
  ["#!run {$0}", "with", "#!run {with: }"],
  ["#!run {with: e$0}", "eval", "#!run {with: eval}"],
  ["#!depdir deps/{$0}", "{PHP_XY}", "#!depdir deps/{PHP_XY}"],
  ["#!depdir '{PH$0'", "{PHP_XY}", "#!depdir './{PHP_XY}'"],
  ["#!depdir $0", "{POGO_BASE}", "#!depdir /{POGO_BASE}"],
  ["#!depdir /x/$0", "{ENV[NAME]}", "#!depdir /x/{ENV[NAME]}"],
])("completes %s with %s", async (line, label, expected) => {
  expect((await applyCompletion(pogoScript(line), label)).split("\n")[2]).toBe(expected);
});

test("leaves out what is already required", async () => {
  const offered = await labels(pogoScript("#!require php: ^8\n#!require $0"));
  expect(offered).toContain("ext-json");
  expect(offered).not.toContain("php");
});

test.each([
  "echo '#!$0';",
  "// $0",
  "#!require a/b: $0",
  "#!require {a/b: '>1, $0",
  "#!require symfony/$0",
  "#!run eval # $0",
])("offers nothing in %s", async (line) => expect(await labels(pogoScript(line))).toEqual([]));
