import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { podls } from "./harness.js";

const MESSAGE = "[!] Invalid `Podfile` file: Unsupported platform `android`. Platform must be `:ios`.";
const FILES = { "ios/Podfile": "platform :android, '15.0'\n", "install.log": MESSAGE };

test("explains pasted output, with the example and the project's findings", () => {
  const { status, stdout } = podls(sandbox(FILES), ["explain", MESSAGE]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^podfile\/[a-z-]+ \(error\): .*\nMatches: Unsupported platform `…`\n/);
  expect(stdout).toMatch(/\nWrong:\n\n {4}\S.*\n\nRight:\n/);
  expect(stdout).toMatch(/\n1 finding in this project:\n\nios\/Podfile:1:10: error: /);
});

test("gives the same answer for standard input, UTF-16 and a file", () => {
  const box = sandbox(FILES);
  const { stdout } = podls(box, ["explain", MESSAGE]);
  const input = `${"Compiling\r\n".repeat(100_000)}\x1b]0;title\x07\x1b[31m${MESSAGE}\x1b[0m\r\n`;
  expect(podls(box, ["explain"], { input }).stdout).toBe(stdout);
  expect(podls(box, ["explain", "-"], { input: Buffer.from(`\uFEFF${MESSAGE}`, "utf16le") }).stdout).toBe(
    stdout,
  );
  expect(podls(box, ["explain", "install.log"]).stdout).toBe(stdout);
});

test("explains a code, inside a project and outside", () => {
  const words = ["explain", "syntax/missing-end"];
  expect(podls(sandbox(FILES), words).stdout).toContain("No such finding in the 1 file of this project.");
  expect(podls(sandbox({}), words).stdout).toContain("Run this in your project's folder");
});

test("prints JSON", () => {
  const { rules } = JSON.parse(podls(sandbox(FILES), ["explain", "--format", "json", MESSAGE]).stdout);
  expect(rules[0]).toMatchObject({ severity: "error", diagnostics: [{ file: "ios/Podfile", line: 1 }] });
});

test.each([
  ["The moon is full.", "No rule of podls matches this text. podls check may still find the cause.\n"],
  ["syntax/missing-ent", "No rule has the code syntax/missing-ent. Did you mean syntax/missing-end?\n"],
])("says plainly that nothing matches %s", (text, stdout) =>
  expect(podls(sandbox(FILES), ["explain", text])).toMatchObject({ status: 0, stdout }),
);

test("asks for text when it gets none", () =>
  expect(podls(sandbox(FILES), ["explain"])).toMatchObject({
    status: 2,
    stderr: "podls: give a finding's code or the output of a failed install or build.\n",
  }));
