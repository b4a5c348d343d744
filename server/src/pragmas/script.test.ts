import { expect, test } from "vitest";
import { memoryProject } from "../testing/memory-project.js";
import { scriptAt } from "./script.js";

const pragmasIn = (text) =>
  scriptAt(memoryProject({ "/a.php": text }), "/a.php")?.pragmas.map(
    ({ name, rest }) => `${name}=${rest.text}`,
  );

test("finds pragmas indented, after code and behind //", () => {
  const text = "<?php\n  #!run eval\nf(); #!ttl 1 day\n// see #! ini a: b\n";
  expect(pragmasIn(text)).toEqual(["run=eval", "ttl=1 day", "ini=a: b"]);
});

test("ends a value at CRLF and at the closing tag", () => {
  expect(pragmasIn("<?php\r\n#!ttl 1 day\r\n#!run eval?>\r\n#!run data")).toEqual(["ttl=1 day", "run=eval"]);
});

test("reads only the last line of a block comment, with its end", () => {
  expect(pragmasIn("<?php /* #!run eval\n#!depdir x */")).toEqual(["depdir=x */"]);
});

test("takes one pragma from a comment, and require before all others", () => {
  expect(pragmasIn("<?php #!ini a: b #!require c/d: ^1")).toEqual(["require=c/d: ^1"]);
});

test("has no script for other PHP", () => expect(pragmasIn("<?php // #!/bin/sh")).toBeUndefined());
