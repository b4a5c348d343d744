import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { findings, podls } from "../cli/harness.js";
import { sandbox } from "../support/sandbox.js";

const APP = "platform :ios, '15.0'\ntarget('App') { pod 'A' }\n";

test("evaluation starts no process and writes no file", () => {
  const box = sandbox({
    Podfile: `${APP}system 'touch a'\n\`touch b\`\nIO.popen('touch c')\nFile.write('d', '')\nFileUtils.touch('e')\nFile.open('f', 'w') { |f| f << 1 }\nDir.mkdir('g')\nPod::Executable.execute_command('touch', ['h'])\n`,
  });
  // Node itself then refuses both, so even an attempt that left no trace would fail the run.
  const flag = process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission";
  const { status, stderr } = podls(box, ["check"], {
    env: { NODE_OPTIONS: `${flag} --allow-fs-read=* --no-warnings` },
  });
  expect([status, stderr, readdirSync(box.root), existsSync(box.env.HOME)]).toEqual([
    0,
    "",
    ["Podfile"],
    false,
  ]);
});

test.each([
  ["an endless loop", "loop { }"],
  ["endless recursion", "def f; f; f; end; f"],
  ["a doubling string", "s = 'a'; loop { s += s }"],
  ["files that load each other", "load 'other.rb'"],
  ["a slow regular expression", "('a' * 1_000_000).gsub(/a*b|a/, '')"],
  ["deep nesting", "[".repeat(10_000)],
  ["a heredoc name that crashes the parser", `a = <<-'${"D".repeat(300)}\n`],
  ["an oversized file", "#".repeat(2_000_000)],
])("%s gets one clear finding", (_, code) => {
  const box = sandbox({ Podfile: APP + code, "other.rb": "load 'Podfile'" });
  expect(findings(box).map(({ code }) => code)).toEqual([expect.stringMatching(/^syntax\//)]);
});

test.skipIf(process.platform === "win32")(
  "a pipe that nobody writes to, and a folder that contains itself, do not hang it",
  () => {
    const box = sandbox({ Podfile: `${APP}File.read('pipe')\nDir['**/*']` });
    execFileSync("mkfifo", [box.path("pipe")]);
    symlinkSync(box.root, box.path("loop"));
    expect(findings(box)).toEqual([]);
  },
);
