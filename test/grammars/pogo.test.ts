import { expect, test } from "vitest";
import { highlights, tokenize, tokenizeWithoutPodls } from "./tokenizer.js";

test.each([
  ["#!require a/b: ^1.2", ["require pragma", "a/b package", "^ constraint", "1.2 version"]],
  [
    "  // #! require {php: '>=8', ext-json: '*'}",
    ["require pragma", "php package", "' unquoted", ">= constraint", "8 version", "' unquoted"].concat([
      "ext-json package",
      "' unquoted",
      "* version",
      "' unquoted",
    ]),
  ],
  [
    "f(); #!ini memory_limit: 1G # why",
    ["ini pragma", "memory_limit property", "1G numeric", "# why number-sign"],
  ],
  ["#!depdir '{POGO_BASE}/x'", ["depdir pragma", "' quoted", "{POGO_BASE} placeholder", "/x' quoted"]],
  ["#!ttl 10 days ?> 5", ["ttl pragma", "10 numeric", "days unit"]],
  ["#!ttl 10 minutes", ["ttl pragma", "10 numeric"]],
  ["#!run isolate", ["run pragma", "isolate unquoted"]],
])("highlights %s", async (line, expected) => expect(await highlights("source.php", line)).toEqual(expected));

test("an open quote does not reach the next line", async () => {
  const tokens = await tokenize("source.php", "#!depdir 'open\necho 1;");
  expect(tokens.find(({ text }) => text === "echo").scopes.join(" ")).not.toMatch(/comment|pogo/);
});

test.each([
  "# require a/b: 1",
  "// Wow! run it",
  "#!/usr/bin/env pogo",
  "#!required reading",
  "#!Require a/b: 1",
  "#[Attribute]",
  "/** #!require a/b: 1 */",
  "$a = '#!require a/b: 1';",
  "$a = <<<TEXT\n#!require a/b: 1\nTEXT;",
])("leaves %j unchanged", async (text) =>
  expect(await tokenize("source.php", text)).toEqual(await tokenizeWithoutPodls("source.php", text)),
);
