import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { buildStandIn } from "../support/stand-in-bundle.js";
import { findings, podls } from "./harness.js";

const bundle = await buildStandIn();
const check = (box, words = [], env = {}) => podls(box, ["check", ...words], { bundle, env });

test("errors fail the run, and warnings only with --strict", () => {
  const box = sandbox({ Podfile: "#ODD", "A.podspec": "x BAD" });
  expect(check(box)).toEqual({
    status: 1,
    stdout: `A.podspec:1:3: error: Found BAD. [test/bad]
Podfile:1:2: warning: Found ODD. [test/odd]
Checked 2 files: 1 error and 1 warning.
`,
    stderr: "",
  });
  expect(check(box, ["Podfile"]).status).toBe(0);
  expect(check(box, ["Podfile", "--strict"]).status).toBe(1);
});

test("a Podfile brings its lockfile along, once, and paths are relative", () => {
  const box = sandbox({ "ios/Podfile": "BAD", "ios/Podfile.lock": "BAD", "web/a.txt": "" });
  const found = findings(box, ["../ios/Podfile", box.path("ios/Podfile")], { bundle, cwd: box.path("web") });
  expect(found.map(({ file }) => file)).toEqual(["../ios/Podfile", "../ios/Podfile.lock"]);
});

test("waits for slow answers", () => {
  expect(findings(sandbox({ Podfile: "SLOW" }), [], { bundle })).toMatchObject([{ message: "at last" }]);
});

test("flags win over .podls.json", () => {
  const box = sandbox({
    Podfile: "SETTINGS",
    ".podls.json": '{"offline": false, "env": {"A": "file", "B": "file"}}',
  });
  const [{ message }] = findings(box, ["--env", "A=x=y", "--deployment"], { bundle });
  expect(JSON.parse(message)).toMatchObject({
    offline: true,
    deployment: true,
    env: { A: "x=y", B: "file" },
  });
});

test("a rule that throws costs one line", () => {
  const { stdout, stderr } = check(sandbox({ Podfile: "CRASH BAD" }));
  expect(stdout).toContain("Found BAD.");
  expect(stderr).toMatch(/^podls: internal error in test\/crash .*\n$/);
});

test("a check that the backstop cut short does not pass for clean", () => {
  expect(check(sandbox({ Podfile: "LATE" }))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^podls: the results are incomplete, .* of processor time.\n$/),
  });
});

test("people get frames, with carets under wide characters and tabs, and color unless they refuse it", () => {
  const box = sandbox({ Podfile: "\n\t日本 BAD\r\n" });
  expect(check(box, [], { FORCE_COLOR: "1", NO_COLOR: "1" }).stdout).toBe(`error test/bad: Found BAD.
  ┌─ Podfile:2:5
2 │   日本 BAD
  │        ^^^

Checked 1 file: 1 error.
`);
  expect(check(box, [], { FORCE_COLOR: "1" }).stdout).toContain("\x1b[31m^^^");
});

const HOSTILE = "\x1b[2J\x9b\u202e 5%\n::error::[a](b)";

test.each(["text", "json", "sarif", "github"])("users' text stays text in %s", (format) => {
  const box = sandbox({ Podfile: "QUOTE \x1b]0;title\x07", "quoted.rb": HOSTILE });
  const { stdout } = check(box, ["--format", format], { FORCE_COLOR: "1", NO_COLOR: "1" });
  expect(stdout).toContain("u001b");
  expect(stdout.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(stdout).not.toMatch(/^::error/m);
});

test("JSON reads back exactly", () => {
  const box = sandbox({ Podfile: "QUOTE", "quoted.rb": HOSTILE });
  expect(findings(box, [], { bundle })).toMatchObject([{ message: HOSTILE }]);
});

test("GitHub annotations escape their separators", () => {
  const box = sandbox({ "a,b/Podfile": "QUOTE", "a,b/quoted.rb": "5%\nmore" });
  expect(check(box, ["--format=github"]).stdout.split("\n")[0]).toBe(
    "::warning file=a%2Cb/Podfile,line=1,endLine=1,col=1,endColumn=6,title=test/quote::5%25%0Amore",
  );
});

test("SARIF is valid 2.1.0", () => {
  const box = sandbox({ "my app/Podfile": "BAD QUOTE OLD", "my app/quoted.rb": "[a](b)" });
  const log = JSON.parse(check(box, ["--format", "sarif"]).stdout);
  const file = createRequire(import.meta.url).resolve(
    "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json",
  );
  // The schema is in draft 4, whose `id` Ajv no longer takes.
  const schema = JSON.parse(readFileSync(file, "utf8").replace(/"id": "http[^"]*",/, ""));
  const options = { strict: false, validateSchema: false, validateFormats: false, unicodeRegExp: false };
  const validate = new Ajv(options).compile(schema);
  expect(validate(log) || validate.errors).toBe(true);
  expect(validate({ ...log, runs: [{}] })).toBe(false);

  const [{ results, tool }] = log.runs;
  expect(results.map(({ level }) => level)).toEqual(["error", "warning", "note"]);
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual([
    "test/bad",
    "test/quote",
    "test/old",
  ]);
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe("my%20app/Podfile");
  expect(tool.driver.rules.map(({ fullDescription }) => fullDescription.text)).toContain("Finds BAD.");
  expect(results[1].message.text).toBe("\\[a\\](b)");
});

test("long output arrives whole, and a reader may leave early", async () => {
  const box = sandbox({ Podfile: "ODD\n".repeat(20_000) });
  expect(findings(box, [], { bundle })).toHaveLength(20_000);

  const child = spawn(process.execPath, [bundle, "check", "--offline"], { cwd: box.root, env: box.env });
  child.stdout.once("data", () => child.stdout.destroy());
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect({ errors, status }).toEqual({ errors: [], status: 0 });
});
