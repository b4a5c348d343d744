import { expect, test } from "vitest";
import { specRepo } from "../../server/src/testing/spec-repo.js";
import { sandbox } from "../support/sandbox.js";
import { podls } from "./harness.js";

const LOCK = `PODS:
  - Fernwood (2.1.0):
    - Tidepool (~> 1.0)
  - Tidepool (1.0)

DEPENDENCIES:
  - Fernwood (~> 2.1)
`;
const podfile = (lines) =>
  `platform :ios, '15.0'\ntarget 'App' do\n  pod 'Fernwood', '~> 2.1'\n${lines}end\n`;

function project(files = {}) {
  const Fernwood = ["2.1.0", "2.4.0", "3.0.0"].map((version) => ({
    version,
    dependencies: { Tidepool: ["~> 1.0"] },
  }));
  const repo = specRepo({ Fernwood, Tidepool: ["1.0", "2.0"], Quill: "7.0" }, { reposDirectory: "repos" });
  const box = sandbox({ ...repo, Podfile: podfile(""), "Podfile.lock": LOCK, ...files });
  return (...words) => podls(box, words, { env: { CP_REPOS_DIR: box.path("repos") } });
}

test("model prints the value, and what is unknown", () => {
  const { stdout, status } = project({ Podfile: "pod 'A', `cat VERSION`" })("model", "Podfile");
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    { file: "Podfile", complete: false, unknown: [{ line: 1 }] },
  ]);
});

test("resolve shows what would change, and fails on a conflict", () => {
  expect(project({ Podfile: podfile("  pod 'Quill'\n") })("resolve").stdout).toBe(
    "Podfile: 3 pods, 1 change to Podfile.lock\n  Fernwood  2.1.0\n  Quill     7.0    new\n  Tidepool  1.0\n",
  );
  const conflict = project({ Podfile: podfile("  pod 'Tidepool', '2.0'\n") })("resolve", "--format", "json");
  expect([conflict.status, JSON.parse(conflict.stdout).status]).toEqual([1, "conflict"]);
  const unknown = project({ Podfile: podfile("  pod 'G', :git => 'u'\n") })("resolve", "--format", "json");
  expect([unknown.status, JSON.parse(unknown.stdout).status]).toEqual([0, "unknown"]);
});

test("outdated tells the allowed version from the latest", () => {
  expect(project()("outdated").stdout.split("\n")).toEqual([
    "Pod       Locked  Allowed  Latest  Update",
    "Fernwood  2.1.0   2.4.0    3.0.0   major",
    "Tidepool  1.0     1.0      2.0     major, transitive",
    "",
  ]);
});

test("why leads from the Podfile's line", () => {
  expect(project()("why", "Tidepool").stdout).toBe(
    "Tidepool 1.0\n  Podfile:3 → Fernwood → Tidepool (~> 1.0)\n",
  );
  expect(project()("why", "TidePool")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Did you mean Tidepool?"),
  });
});

test("graph draws a tree with totals, and keeps a hostile name as text in every format", () => {
  expect(project()("graph").stdout).toBe(
    "Fernwood 2.1.0\n└─ Tidepool 1.0\n\n2 pods: 1 direct, 1 transitive\n",
  );
  const run = project({
    "Podfile.lock": 'PODS:\n  - "A\\"]<b>\\e[2J (1.0)"\n\nDEPENDENCIES:\n  - "A\\"]<b>\\e[2J"\n',
  });
  for (const format of ["text", "mermaid", "dot", "json"])
    expect(run("graph", "--format", format).stdout).not.toContain("\u001b");
  expect(run("graph", "--format", "mermaid").stdout).toContain('p0["A#34;#93;#60;b#62;');
  expect(run("graph", "--format", "dot").stdout).toContain('"A\\"]<b>');
});
