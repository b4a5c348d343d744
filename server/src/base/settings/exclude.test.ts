import { expect, test } from "vitest";
import { diagnosticsOf } from "../../rules/check.js";
import { memoryProject } from "../../testing/memory-project.js";
import { findFiles } from "../../workspace/discovery.js";
import { settingsFor } from "../../workspace/settings.js";

const PATHS = ["Podfile", "Vendor/Podfile", "a/Vendor/Podfile", "a/b/Podfile", "a/b/Kit.sample.podspec"];

function projectWith(exclude, sources = {}) {
  const files = {
    "/my [app]/.podls.json": JSON.stringify({ exclude }),
    ...Object.fromEntries(PATHS.map((path) => [`/my [app]/${path}`, "pdo 'A'"])),
  };
  const settings = settingsFor(memoryProject(files), "/my [app]/Podfile", sources);
  return memoryProject(files, { settings });
}

function leftOut(...settings) {
  const found = findFiles(projectWith(...settings), "/my [app]");
  return PATHS.filter((path) => !found.includes(`/my [app]/${path}`));
}

test.each([
  [["Vendor"], ["Vendor/Podfile", "a/Vendor/Podfile"]],
  [["Vendor/"], ["Vendor/Podfile", "a/Vendor/Podfile"]],
  [["/Vendor"], ["Vendor/Podfile"]],
  [["./Vendor"], ["Vendor/Podfile"]],
  [["a/*", "!a/b"], ["a/Vendor/Podfile"]],
  [["*.sample.podspec"], ["a/b/Kit.sample.podspec"]],
  [["", "b/Podfile", "my*"], []],
])("%j leaves out %j", (exclude, expected) => expect(leftOut(exclude)).toEqual(expected));

test("the editor's patterns start at the workspace folder, and add to the file's", () => {
  const folders = new Map([["/my [app]", { exclude: ["a/Vendor"] }]]);
  expect(leftOut(["/Podfile"], { folders })).toEqual(["Podfile", "a/Vendor/Podfile"]);
});

test("an excluded file has no findings even when it is named", () => {
  const project = projectWith(["Vendor"]);
  expect(diagnosticsOf(project, "/my [app]/Vendor/Podfile")).toEqual([]);
  expect(diagnosticsOf(project, "/my [app]/Podfile")).not.toEqual([]);
});
