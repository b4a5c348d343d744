import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../../../test/support/sandbox.js";
import { memoryProject } from "../testing/memory-project.js";
import { findFiles } from "./discovery.js";
import { Workspace } from "./workspace.js";

const project = memoryProject({
  "/.gitignore": "*",
  "/repo/.git/info/exclude": "Mine.podspec",
  "/repo/.gitignore": "build/\r\n/app/Old.podspec\r\n*.podspec.json\r\n",
  "/repo/app/.gitignore": "!Kept.podspec.json",
  "/repo/app/Gemfile": "",
  "/repo/app/Kept.podspec.json": "",
  "/repo/app/Lost.podspec.json": "",
  "/repo/app/Mine.podspec": "",
  "/repo/app/Old.podspec": "",
  "/repo/app/Podfile": "",
  "/repo/app/Pods/A.podspec": "",
  "/repo/app/build/Podfile": "",
  "/repo/app/node_modules/a/A.podspec": "",
  "/repo/app/tool": "#!/usr/bin/env pogo",
});

test("searches as git would", () => {
  expect(findFiles(project, "/repo/app")).toEqual([
    "/repo/app/Kept.podspec.json",
    "/repo/app/Podfile",
    "/repo/app/tool",
  ]);
});

test("skips what frameworks generate beside a Podfile", () => {
  const generated = [
    "build/generated/ios/A.podspec",
    ".symlinks/B.podspec",
    "Flutter/Flutter.podspec",
    "Flutter/Debug.xcconfig",
  ];
  const paths = ["/ios/Podfile", "/kit/build/Kit.podspec", ...generated.map((path) => `/ios/${path}`)];
  const app = memoryProject(Object.fromEntries(paths.map((path) => [path, ""])));
  expect(findFiles(app, "/")).toEqual(["/ios/Podfile", "/kit/build/Kit.podspec"]);
});

test("searches a skipped folder when it is named", () => {
  expect(findFiles(project, "/repo/app/build")).toEqual(["/repo/app/build/Podfile"]);
  expect(findFiles(project, "/repo/app/node_modules")).toEqual(["/repo/app/node_modules/a/A.podspec"]);
});

test.skipIf(process.platform === "win32")("takes linked files, but enters no linked folder", () => {
  const box = sandbox({ Podfile: "" });
  symlinkSync(".", box.path("loop"));
  symlinkSync("Podfile", box.path("Linked.podspec"));
  symlinkSync("Self.podspec", box.path("Self.podspec"));
  expect(findFiles(new Workspace({}).store.project, box.root)).toEqual([
    box.path("Linked.podspec"),
    box.path("Podfile"),
  ]);
});
