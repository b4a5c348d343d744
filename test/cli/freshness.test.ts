// What the commands say when a copy of the index is older than its server.

import { execFile } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { startCdn } from "../../server/src/testing/cdn.js";
import { specRepo } from "../../server/src/testing/spec-repo.js";
import { appWith, lockfileWith } from "../../server/src/testing/update-project.js";
import { BUNDLE, sandbox } from "../support/sandbox.js";

/** `installed` is what CocoaPods' own copy of the repo has. */
async function project(published, lines, { lock, installed } = {}) {
  const cdn = await startCdn(published, []);
  onTestFinished(() => cdn.close());
  const box = sandbox({
    ...(installed && specRepo(installed, { url: cdn.url, shardWidths: [], reposDirectory: "repos" })),
    ...(lock && { "Podfile.lock": lock }),
  });
  const write = (...pods) => box.write("Podfile", `source '${cdn.url}'\n${appWith(...pods)}`);
  write(...lines);
  const options = { cwd: box.root, env: { ...box.env, CP_REPOS_DIR: box.path("repos") } };
  const run = (...words) =>
    new Promise((done) =>
      execFile(process.execPath, [BUNDLE, ...words], options, (_, stdout, stderr) =>
        done({ stdout, stderr }),
      ),
    );
  async function check(...flags) {
    const { diagnostics } = JSON.parse((await run("check", "Podfile", "--format", "json", ...flags)).stdout);
    return diagnostics
      .filter(({ code }) => code.startsWith("resolve/"))
      .map(({ severity, message }) => `${severity}: ${message}`);
  }
  return { cdn, write, run, check };
}

const LOCK = lockfileWith(["Kit"], ["Kit (1.0)"]);

test("a pod or version that was published since the last run is found", async () => {
  const { cdn, write, check } = await project({ Kit: "1.0" }, ["pod 'Kit'"]);
  expect(await check()).toEqual([]);
  cdn.publish({ Kit: ["1.0", "2.0"] });
  write("pod 'Kit', '2.0'");
  expect(await check()).toEqual([]);
  cdn.publish({ Fresh: "1.0" });
  write("pod 'Fresh'");
  expect(await check()).toEqual([]);
});

test("outdated asks the server before it answers", async () => {
  const { cdn, run } = await project({ Kit: "1.0" }, ["pod 'Kit'"], { lock: LOCK });
  expect((await run("outdated")).stdout).toBe("All pods are up to date.\n");
  cdn.publish({ Kit: ["1.0", "2.0"] });
  expect(JSON.parse((await run("outdated", "--format", "json")).stdout).pods).toEqual([
    {
      name: "Kit",
      package: null,
      locked: "1.0",
      allowed: "2.0",
      resolvable: "2.0",
      latest: "2.0",
      update: "major",
      direct: true,
      verified: true,
    },
  ]);
});

test("outdated does not call a pod up to date by an index that lacks it", async () => {
  const { run } = await project({}, ["pod 'Kit'"], { lock: LOCK, installed: { Kit: "0.9" } });
  expect(await run("outdated", "--offline")).toEqual({
    stdout: "",
    stderr:
      "podls: 1 pod could not be looked up: the spec index on this machine lacks Kit 1.0 and needs pod repo update.\n",
  });
});

test("check says what an index older than the lockfile kept it from checking", async () => {
  const { run } = await project({}, ["pod 'Kit'"], { lock: LOCK, installed: { Kit: "0.9" } });
  expect(Object.values(await run("check", "Podfile", "--offline")).join()).toContain(
    "not checked for conflicts or licenses, because the spec index on this machine lacks Kit 1.0",
  );
});

test("outdated says when it cannot verify an update", async () => {
  const { run } = await project({ Kit: ["1.0", "2.0"] }, ["pod 'Kit', \"~> #{`cat VERSION`}\""], {
    lock: LOCK,
  });
  expect(await run("outdated")).toEqual({
    stdout: expect.stringMatching(/Kit +1\.0 +\? +2\.0/),
    stderr: "podls: cannot tell what pod update would do with 1 pod: the requirement on Kit is unknown.\n",
  });
});

test.each([
  ["the lockfile", "pod 'Kit'", LOCK],
  ["the Podfile", "pod 'Kit', '~> 1.0'", undefined],
])("--repo-update is needed for a version that %s asks for", async (_, line, lock) => {
  const { check } = await project({ Kit: ["0.9", "1.0"] }, [line], { lock, installed: { Kit: "0.9" } });
  expect(await check()).toEqual([
    "warning: CocoaPods' copy of the spec index is out of date: it lacks Kit 1.0, so a plain pod install fails. Run pod install --repo-update.",
  ]);
});

test("--repo-update is not needed for a line that does not run", async () => {
  const lines = ["pod 'Other'", "pod 'Kit', '~> 1.0' if ENV['KIT']"];
  const installed = { Kit: "0.9", Other: "1.0" };
  const { check } = await project({ Kit: ["0.9", "1.0"], Other: "1.0" }, lines, { installed });
  expect(await check()).toEqual([]);
});

test("--repo-update is mentioned where an install would settle for less, and not for a locked pod", async () => {
  const options = { lock: LOCK, installed: { Kit: "1.0", Other: "1.0" } };
  const { run, write, check } = await project(
    { Kit: ["1.0", "2.0"], Other: ["1.0", "2.0"] },
    ["pod 'Kit'"],
    options,
  );
  await run("outdated");
  expect(await check()).toEqual([]);
  write("pod 'Kit'", "pod 'Other'");
  expect(await check()).toEqual([
    expect.stringMatching(/^information: .* it lacks Other 2\.0, so a plain pod install cannot/),
  ]);
  expect((await run("resolve", "Podfile")).stderr).toContain("pod install --repo-update");
});

test("a pod that was deprecated after its podspec was cached is reported", async () => {
  const kit = { version: "1.0", dependencies: { Base: [] } };
  const published = {
    Kit: { ...kit, deprecated_in_favor_of: "Next" },
    Base: { version: "1.0", deprecated: true },
    Fine: "1.0",
  };
  const installed = { Kit: kit, Base: "1.0", Fine: "1.0" };
  const { cdn, check } = await project(published, ["pod 'Kit'", "pod 'Fine'"], { installed });
  cdn.files["deprecated_podspecs.txt"] = "Specs/Base/1.0/Base.podspec.json\nSpecs/Kit/1.0/Kit.podspec.json\n";
  const transitive = "information: Kit pulls in Base, which is deprecated.";
  const expected = ["warning: Kit is deprecated in favor of Next.", transitive];
  expect(await check()).toEqual(expected);
  expect(cdn.requests.filter(({ path }) => path.includes("Fine"))).toEqual([]);
  expect(await check("--offline")).toEqual(expected);
});
