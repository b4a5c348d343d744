import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync } from "node:fs";
import { basename, dirname } from "pathe";
import { expect, onTestFinished, test } from "vitest";
import { startCdn } from "../../server/src/testing/cdn.js";
import { BUNDLE, sandbox } from "../support/sandbox.js";
import { podls } from "./harness.js";

const NOBODY = 65534;

/** Runs without blocking, so that a server in this process can answer. */
async function check(box, words = [], { bundle = BUNDLE, env = {}, ...options } = {}) {
  const child = spawn(process.execPath, [bundle, "check", ...words], {
    cwd: box.root,
    env: { ...box.env, ...env },
    ...options,
  });
  const [stdout, stderr, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, "exit"),
  ]);
  return { status, stdout: stdout.join(""), stderr: stderr.join("") };
}

const uncheckedOf = ({ stdout }) =>
  JSON.parse(stdout).unchecked.map(({ line, kind, message }) => `${line} ${kind}: ${message}`);

/** An app whose only pod has a forbidden license. */
async function appWithCdn() {
  const cdn = await startCdn({ Kit: { version: "1.0", license: "GPL" } });
  onTestFinished(() => cdn.close());
  const box = sandbox({
    Podfile: `source '${cdn.url}'\nplatform :ios, '15.0'\ntarget 'App' do\n  pod 'Kit'\nend\n`,
    ".podls.json": '{"policy": {"allowedLicenses": ["MIT"]}}',
  });
  return { cdn, box };
}

test("a source that answers leaves nothing unchecked", async () => {
  const { box } = await appWithCdn();
  const result = await check(box, ["--require-sources", "--format=json"]);
  expect([result.status, uncheckedOf(result)]).toEqual([1, []]);
});

test("a source that refuses is named in every format, and fails --require-sources", async () => {
  const { cdn, box } = await appWithCdn();
  cdn.intercept = (_, response) => response.writeHead(401).end();
  const message = /The versions, conflicts and licenses of Kit were not checked, because .* \(HTTP 401\)/;

  const text = await check(box, ["--strict"]);
  expect(text.stdout.split("\n")).toEqual([
    expect.stringMatching(new RegExp(`^Podfile:4:7: ${message.source}`)),
    "Checked 2 files, but not everything (see above): nothing found in the rest.",
    "",
  ]);
  expect(text.status).toBe(0);
  expect((await check(box, ["--format=github"])).stdout).toMatch(
    /^::warning file=Podfile,line=4,.*title=Not checked::The/,
  );

  const sarif = await check(box, ["--format=sarif", "--require-sources"]);
  expect(sarif).toMatchObject({ status: 2, stderr: expect.stringContaining("--require-sources") });
  expect(JSON.parse(sarif.stdout).runs[0].invocations).toMatchObject([
    {
      executionSuccessful: false,
      toolExecutionNotifications: [{ message: { text: expect.stringMatching(message) } }],
    },
  ]);
});

test.each([
  ["the resolver", "", []],
  ["the license policy alone", "pod `which-pod`", [expect.stringContaining("code")]],
])("a podspec that %s needs is missed", async (_, line, others) => {
  const { cdn, box } = await appWithCdn();
  box.write("Podfile", `${box.read("Podfile")}${line}`);
  box.write("Podfile.lock", "PODS:\n  - Kit (1.0)\nDEPENDENCIES:\n  - Kit\n");
  cdn.intercept = ({ url }, response, serve) =>
    url.endsWith(".json") ? response.writeHead(429, { "retry-after": 600 }).end() : serve();
  const result = await check(box, ["--require-sources", "--format=json"]);
  expect(uncheckedOf(result)).toEqual([
    expect.stringMatching(/^4 source: .*podspec of Kit 1.0.*HTTP 429/),
    ...others,
  ]);
  expect(result.status).toBe(2);
});

test("a cache that cannot be written is named", async () => {
  const { box } = await appWithCdn();
  const result = await check(box, ["--format=json"], { env: { XDG_CACHE_HOME: box.path("Podfile") } });
  expect(uncheckedOf(result)).toEqual([expect.stringContaining("cannot write to its cache folder")]);
});

test("offline, a source counts as read once it is cached", async () => {
  const { box } = await appWithCdn();
  const words = ["--offline", "--require-sources"];
  expect(await check(box, words)).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("podls is offline"),
  });
  await check(box);
  expect(await check(box, words)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("policy/license"),
  });
});

test("a source whose URL is unknown is not read", () => {
  const result = podls(sandbox({ Podfile: "source `cat url`\npod 'A'" }), ["check", "--require-sources"]);
  expect(result).toMatchObject({ status: 2, stdout: expect.stringContaining("cannot work out its URL") });
});

test("code that cannot be followed is named, once for each cause, and fails nothing", () => {
  const box = sandbox({
    Podfile: "require 'house-gem'\nplatform :ios, '15.0'\ntarget 'App' do\n  pod `which-pod`\nend\n",
  });
  const result = podls(box, ["check", "--strict", "--require-sources", "--format=json"]);
  expect([result.status, uncheckedOf(result)]).toEqual([
    0,
    [
      expect.stringMatching(/^1 code: What depends on this line was not checked: .*house-gem/),
      expect.stringMatching(/^4 code: Not all pods were checked for conflicts: /),
    ],
  ]);
});

test("what a hook does that cannot be followed is named, but not each use of its result", () => {
  const hook = [
    "installer.pods_project.targets.each { |target| puts target.name }",
    "result = House.patch(installer)",
    "result.save",
    "system './patch.sh'",
    "house_rules installer",
  ];
  const box = sandbox({
    Podfile: ["require 'house'", "post_install do |installer|", ...hook, "end"].join("\n"),
  });
  expect(uncheckedOf(podls(box, ["check", "--format=json"])).slice(1)).toEqual([
    "4 code: What depends on this line was not checked: podls cannot follow the call of patch.",
    "6 code: What depends on this line was not checked: it is a shell command, and podls runs none.",
    "7 code: What depends on this line was not checked: podls cannot follow the call of house_rules.",
  ]);
});

test("a line with an error is not named again", () => {
  const result = podls(sandbox({ Podfile: "require_relative 'gone'" }), ["check", "--format=json"]);
  expect([result.status, uncheckedOf(result)]).toEqual([1, []]);
});

test("an unreadable folder is no empty one", async () => {
  const box = sandbox({
    Podfile: "platform :ios, '15.0'\npod 'A', :path => 'closed'",
    "closed/A.podspec": "",
  });
  // Root may read anything, so another user runs a copy of the product.
  cpSync(dirname(BUNDLE), box.path("../dist"), { recursive: true });
  chmodSync(box.path(".."), 0o755);
  chmodSync(box.path("closed"), 0);
  onTestFinished(() => chmodSync(box.path("closed"), 0o700));
  const options = {
    bundle: box.path(`../dist/${basename(BUNDLE)}`),
    ...(process.getuid() === 0 && { uid: NOBODY }),
  };

  const { status, stdout } = await check(box, ["--offline"], options);
  expect(stdout).toContain("closed:1:1: The folder was not searched, because it cannot be opened.");
  expect([status, stdout]).toEqual([0, expect.not.stringContaining("path/missing-podspec")]);
  expect(await check(box, ["closed"], options)).toMatchObject({
    status: 2,
    stderr: "podls: closed: permission denied.\n",
  });
});

test("--deployment judges a lockfile as it does its Podfile", () => {
  const box = sandbox({
    Podfile: "platform :ios, '15.0'\npod 'A'\npod 'B'",
    "Podfile.lock": "PODS:\n  - A (1.0)\nDEPENDENCIES:\n  - A\n",
  });
  const [ofLockfile, ofPodfile] = ["Podfile.lock", "Podfile"].map((file) =>
    podls(box, ["check", "--deployment", file]),
  );
  expect(ofLockfile).toEqual(ofPodfile);
  expect(ofLockfile).toMatchObject({ status: 1, stdout: expect.stringContaining("lock/added-pod") });
});
