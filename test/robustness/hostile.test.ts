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
  ["a string cut into millions", "('a b ' * 2_000_000).split"],
  ["a million inherited pods", '1000.times { |n| pod "P#{n}"; target("T#{n}") {} }'],
  ["files that load each other", "load 'other.rb'"],
  ["deep nesting", "[".repeat(10_000)],
  ["a heredoc name that crashes the parser", `a = <<-'${"D".repeat(300)}\n`],
  ["an oversized file", "#".repeat(2_000_000)],
])("%s gets one clear finding", (_, code) => {
  const box = sandbox({ Podfile: APP + code, "other.rb": "load 'Podfile'" });
  expect(findings(box).map(({ code }) => code)).toEqual([expect.stringMatching(/^syntax\//)]);
});

test("a rule stops after 500 findings in a file, and says so", () => {
  const lines = Array.from({ length: 600 }, (_, index) => `pod 'P${index}', '^1.0'\n`);
  const found = findings(sandbox({ Podfile: APP + lines.join("") }));
  const lasts = found.map(({ message }) => message.endsWith("podls looks no further."));
  expect([found.length, lasts.indexOf(true)]).toEqual([500, 499]);
});

test.skipIf(process.platform === "win32")(
  "a pipe that nobody writes to, and a folder that contains itself, do not hang it",
  () => {
    const box = sandbox({ Podfile: `${APP}File.read('pipe')\nDir['**/*']` });
    execFileSync("mkfifo", [box.path("pipe")]);
    symlinkSync(box.root, box.path("loop"));
    expect(findings(box).map(({ code }) => code)).toEqual(["project/no-project"]);
  },
);
