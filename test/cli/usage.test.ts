import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { version } from "../../package.json";
import { sandbox } from "../support/sandbox.js";
import { findings, podls } from "./harness.js";

test("prints its version and help", () => {
  const box = sandbox();
  expect(podls(box, ["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  expect(podls(box, ["--help"]).stdout).toContain("check [PATH…]");
  expect(podls(box, ["check", "-h"]).stdout).toContain("--format text|json|sarif|github");
});

test.each([
  [[], "name a command"],
  [["chek"], "Did you mean check?"],
  [["check", "--stict"], "unknown flag --stict. Did you mean --strict?"],
  [["check", "--format", "xml"], "--format takes text, json, sarif or github, not xml."],
  [["check", "--fix=no"], "--fix takes no value."],
  [["check", "--env", "A"], "--env takes NAME=VALUE, not A."],
  [["check", "gone/Podfile"], "gone/Podfile: no such file or folder."],
  [["check", "Gemfile"], "Gemfile: not a kind of file"],
])("%j gets one line and status 2", (words, message) => {
  const { status, stdout, stderr } = podls(sandbox({ Gemfile: "" }), words);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^podls: .*\n$/);
  expect(stderr).toContain(message);
});

test("a broken .podls.json is reported with the files that it governs", () => {
  const box = sandbox({ ".podls.json": '{\n  "ofline": true\n}', "ios/Podfile": "" });
  expect(findings(box, ["ios/Podfile"])).toContainEqual({
    file: ".podls.json",
    line: 2,
    column: 3,
    endLine: 2,
    endColumn: 11,
    severity: "error",
    code: "settings/invalid",
    message: "There is no setting ofline. Did you mean offline?",
  });
});

test("files that cannot be read get one finding each", () => {
  const box = sandbox({
    "Big.podspec": "#".repeat(1024 * 1024 + 1),
    "Png.podspec": Buffer.from([137, 0, 0, 0, 1]),
  });
  expect(findings(box).map(({ message }) => message)).toEqual([
    "Big.podspec is too large to check: the limit is 1 MB.",
    expect.stringContaining("Png.podspec holds binary data"),
  ]);
});

test.skipIf(process.platform === "win32")("a pipe is never read", () => {
  const box = sandbox();
  execFileSync("mkfifo", [box.path("Podfile")]);
  expect(findings(box, ["Podfile"])).toMatchObject([{ code: "syntax/unreadable-file" }]);
});
