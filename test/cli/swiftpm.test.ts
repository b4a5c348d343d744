import { existsSync, readdirSync, readlinkSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createFiles } from "../../server/src/workspace/create-files.js";
import { sandbox } from "../support/sandbox.js";
import { podls } from "./harness.js";

const LIBRARY = {
  ".git/HEAD": "",
  "Kit.podspec":
    "Pod::Spec.new do |s|\n  s.name = 'Kit'\n  s.source_files = 'Src/*'\n  s.dependency 'Masonry'\nend\n",
  "Src/A.h": "header",
  "Src/A.m": "",
};

const APP = {
  Podfile: "target 'App' do\n  pod 'Sentry'\n  pod 'Masonry'\nend\n",
  "Podfile.lock": "PODS:\n  - Masonry (1.1.0)\n  - Sentry (9.19.1)\nDEPENDENCIES:\n  - Masonry\n  - Sentry\n",
};

const listing = (box) => readdirSync(box.root, { recursive: true }).sort();

test("convert prints the manifest alone, and writes nothing unasked", () => {
  const box = sandbox(LIBRARY);
  const before = listing(box);
  const { status, stdout, stderr } = podls(box, ["convert", "Kit.podspec"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^\/\/ swift-tools-version: 5\.9\n.*\n\)\n$/s);
  expect(stderr).toContain("Kit.podspec:4: todo: The package lacks the dependency Masonry");
  expect(stderr).toContain("podls has not built the package.");
  expect(listing(box)).toEqual(before);
});

test("convert --write adds relative links, and never overwrites", () => {
  const box = sandbox(LIBRARY);
  const run = () => podls(box, ["convert", "--write", "--format", "json", "Kit.podspec"]);
  expect(JSON.parse(run().stdout)).toMatchObject({
    file: "Kit.podspec",
    status: "partial",
    manifest: "Package.swift",
    notes: [{ line: 4 }],
  });
  expect(readlinkSync(box.path("Src/include/Kit/A.h"))).toBe("../../A.h");

  box.write("Package.swift", "mine");
  const { status, stdout } = run();
  expect([status, JSON.parse(stdout).status, String(box.read("Package.swift"))]).toEqual([
    1,
    "blocked",
    "mine",
  ]);
});

test("convert makes no link to a file outside the project", () => {
  const box = sandbox(LIBRARY);
  writeFileSync(box.path("../outside.h"), "");
  symlinkSync("../../outside.h", box.path("Src/B.h"));
  expect(podls(box, ["convert", "--write", "Kit.podspec"]).stderr).toContain(
    "The package leaves out Src/B.h",
  );
  expect(readdirSync(box.path("Src/include/Kit"))).toEqual(["A.h"]);
});

test("a write that fails halfway leaves nothing behind", () => {
  const box = sandbox({ "taken.txt": "mine" });
  const reason = createFiles([
    { path: box.path("new/deep/link"), linkTo: box.path("taken.txt") },
    { path: box.path("taken.txt"), text: "" },
  ]);
  expect([reason, existsSync(box.path("new")), String(box.read("taken.txt"))]).toEqual([
    "a file is in the way",
    false,
    "mine",
  ]);
});

test("migrate reports in each format", () => {
  const box = sandbox(APP);
  expect(JSON.parse(podls(box, ["migrate", "--format", "json"]).stdout)).toMatchObject({
    file: "Podfile",
    pods: [
      {
        name: "Sentry",
        status: "ready",
        url: "https://github.com/getsentry/sentry-cocoa.git",
        products: ["Sentry"],
        blockedBy: [],
      },
      { name: "Masonry", status: "no-package", url: null, products: [] },
    ],
  });
  expect(podls(box, ["migrate"]).stdout).toContain("1 of 2 can move today.");
  expect(podls(box, ["migrate", "--format", "markdown"]).stdout).toContain("- [ ] Add `Sentry` to `App`.");
});

test("outdated says where a vendor's last pod goes on", () => {
  const box = sandbox(APP);
  expect(podls(box, ["outdated"]).stdout).toContain(
    "Sentry publishes no pods after 9.19.1. Newer versions are in the Swift package https://github.com/getsentry/sentry-cocoa.git",
  );
  expect(JSON.parse(podls(box, ["outdated", "--format", "json"]).stdout).lastReleases).toMatchObject([
    { name: "Sentry", locked: "9.19.1", package: { products: ["Sentry"] } },
  ]);
});
