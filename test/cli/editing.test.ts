import { linkSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { specRepo } from "../../server/src/testing/spec-repo.js";
import { appWith } from "../../server/src/testing/update-project.js";
import { sandbox } from "../support/sandbox.js";
import { podls } from "./harness.js";

const REPO = specRepo(
  { Fernwood: ["2.1.0", "2.4.0", "3.0.0"], Quill: ["7.0", { version: "8.0", platforms: { ios: "17.0" } }] },
  { reposDirectory: "repos" },
);
const PODFILE = appWith("pod 'Fernwood', '~> 2.1'");
const MESSY = "target 'App' do  \n  pod 'A'\n     pod 'B'\n end\n";
const TIDY = "target 'App' do\n  pod 'A'\n  pod 'B'\nend\n";

function project(files) {
  const box = sandbox({ ...REPO, ...files });
  return {
    box,
    run: (...words) => podls(box, words, { env: { CP_REPOS_DIR: box.path("repos") } }),
    read: (path, encoding = "utf8") => readFileSync(box.path(path), encoding),
  };
}

test("add finds the Podfile in ios, and writes nothing in a dry run", () => {
  const { run, read } = project({ "ios/Podfile": PODFILE });
  const summary =
    "ios/Podfile:4: pod 'Quill', '~> 7.0', in the target App\npod install will choose Quill 7.0.\n";
  expect(run("add", "Quill", "--dry-run").stdout).toBe(
    `${summary}This was a dry run, so ios/Podfile is unchanged.\n`,
  );
  expect(read("ios/Podfile")).toBe(PODFILE);
  expect(run("add", "Quill")).toMatchObject({
    status: 0,
    stdout: `${summary}Changed ios/Podfile. Run pod install next.\n`,
  });
  expect(read("ios/Podfile")).toBe(appWith("pod 'Fernwood', '~> 2.1'", "pod 'Quill', '~> 7.0'"));
});

test("add writes a conflict only with --force", () => {
  const { run, read } = project({ "app/Podfile": PODFILE });
  expect(run("add", "Quill", "~> 8.0", "app")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Quill 8.0 needs iOS 17.0"),
  });
  expect(read("app/Podfile")).toBe(PODFILE);
  expect(run("add", "Quill", "~> 8.0", "app", "--force").status).toBe(1);
  expect(read("app/Podfile")).toContain("pod 'Quill', '~> 8.0'");
});

test("upgrade keeps the encoding, the byte-order mark and the line ends", () => {
  const saved = (text) => `\uFEFF# Größe\n${text}`.replaceAll("\n", "\r\n");
  const { run, read } = project({ Podfile: Buffer.from(saved(PODFILE), "utf16le") });
  expect(run("upgrade", "--dry-run").stdout.split("\n")).toEqual([
    "Pod       Version        Requirement",
    "Fernwood  2.4.0 → 3.0.0  '~> 2.1' → '~> 3.0'",
    "This was a dry run, so Podfile is unchanged.",
    "",
  ]);
  expect(run("upgrade", "Fernwood", ".").status).toBe(0);
  expect(read("Podfile", "utf16le")).toBe(saved(PODFILE.replace("2.1", "3.0")));
  expect(run("upgrade").stdout).toBe("Nothing to upgrade.\n");
});

test("upgrade does not call a pod current that it could not look up", () => {
  const { box } = project({ Podfile: PODFILE });
  expect(podls(box, ["upgrade"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("1 pod could not be looked up"),
  });
});

test("upgrade names the pod that was meant", () =>
  expect(project({ Podfile: PODFILE }).run("upgrade", "Fernwod")).toMatchObject({
    status: 2,
    stderr: "podls: no line of Podfile takes Fernwod from a spec repo. Did you mean Fernwood?\n",
  }));

test("format changes files, and with --check only lists them", () => {
  const { run, read } = project({
    Podfile: MESSY.replaceAll("\n", "\r\n"),
    "b/Podfile": TIDY,
    "Vendor/Podfile": MESSY,
    ".podls.json": '{ "exclude": ["Vendor"] }',
  });
  expect(run("format", "--check")).toMatchObject({
    status: 1,
    stdout: "Podfile\n1 of 2 files would change.\n",
  });
  expect(run("format")).toMatchObject({ status: 0, stdout: "Podfile\n1 of 2 files changed.\n" });
  expect([read("Podfile"), read("Vendor/Podfile")]).toEqual([TIDY.replaceAll("\n", "\r\n"), MESSY]);
  expect(run("format", "--check").status).toBe(0);
  run("format", "b", "--indent", "tab");
  expect(read("b/Podfile")).toBe(TIDY.replaceAll("  ", "\t"));
});

test("format says which files it had to leave, and goes on", () => {
  const { box, run, read } = project({ "a/Podfile": "pod 'A\n", "b/Podfile": MESSY, "c/Podfile": MESSY });
  linkSync(box.path("b/Podfile"), box.path("copy"));
  const { status, stderr } = run("format");
  expect([status, read("b/Podfile"), read("c/Podfile")]).toEqual([2, MESSY, TIDY]);
  expect(stderr).toMatch(/a\/Podfile: it has a syntax error.*\n.*b\/Podfile: it has other hard links/);
});
