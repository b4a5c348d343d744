import { expect, test } from "vitest";
import { memoryProject } from "../../testing/memory-project.js";
import { boundaryAround } from "./boundary.js";
import { projectRootOf } from "./project-root.js";

const diskWith = (...paths) => memoryProject(Object.fromEntries(paths.map((path) => [path, ""])));

test.each([
  ["the repository", ["/home/app/.git/HEAD", "/home/package.json"], "/home/app/a/b", "/home/app"],
  ["the inner repository", ["/w/.git/HEAD", "/w/app/.git"], "/w/app/a", "/w/app"],
  ["the outermost package", ["/w/package.json", "/w/app/package.json"], "/w/app/a", "/w"],
  ["the pod around an example", ["/w/Kit/Kit.podspec", "/w/Kit/Apps/A/Podfile"], "/w/Kit/Apps/A", "/w/Kit"],
  ["the folder around ios", ["/w/app/ios/Podfile"], "/w/app/ios", "/w/app"],
  ["not a repository of dotfiles", ["/home/.git/HEAD", "/home/app/Podfile"], "/home/app", "/home/app"],
  [
    "not Downloads",
    ["/home/Downloads/Gemfile", "/home/Downloads/ios/Podfile"],
    "/home/Downloads/ios",
    "/home/Downloads/ios",
  ],
  ["not /tmp", ["/tmp/package.json", "/tmp/app/Podfile"], "/tmp/app", "/tmp/app"],
])("the project is %s", (_, files, directory, root) => {
  expect(projectRootOf(diskWith(...files), directory)).toBe(root);
});

const visibility = boundaryAround(
  diskWith(
    "/home/code/app/.git/HEAD",
    "/home/code/Kit/Kit.podspec",
    "/home/code/plugin/pubspec.yaml",
    "/home/code/plugin/darwin/plugin.podspec",
    "/home/code/other/package.json",
    "/home/Stray.podspec",
  ),
  "/home/code/app/ios",
);

test.each([
  "/home/code/app/VERSION",
  "/home/code/app/ios/.xcode.env",
  "/home/code/app/.github/workflows/ci.yml",
  "/home/code/app/Secrets/Secrets.podspec",
  "/home/node_modules/a/index.js",
  "/node_modules",
  "/opt/flutter/packages/flutter_tools/bin/podhelper.rb",
  "/opt/flutter/bin/cache/artifacts/engine/ios/Flutter.xcframework",
  "/home/.pub-cache/hosted/pub.dev/camera-0.10.5+9/pubspec.yaml",
  `/cache/git/camera-${"0a".repeat(20)}/ios/a.m`,
  "/home/Library/pnpm/store/v10/links/@expo/cli/1.0.0/0a1b/node_modules/@expo/cli/a.js",
  "/home/code/Kit/Kit.podspec",
  "/home/code/Kit/scripts/setup.rb",
  "/home/code/Kit/Package.swift",
  "/home/code/plugin/pubspec.yaml",
])("may read %s", (path) => expect(visibility(path)).toBe("contents"));

test.each(["/home/code/Kit", "/home/code/Kit/Sources/A.swift", "/home/code/other/Package.swift"])(
  "may only probe %s",
  (path) => expect(visibility(path)).toBe("names"),
);

test.each([
  "/etc/passwd",
  "/home/notes.txt",
  "/home/script.rb",
  "/home/code",
  "/home/code/app-secrets/a.txt",
  "/home/code/other/package.json",
  "/home/code/other/node_modules/a/index.js",
  "/home/.pub-cache/credentials.json",
  "/opt/flutter/README.md",
  "/home/code/Kit/.git/config",
  "/home/code/app/.git",
  "/home/code/app/.GIT/config",
  "/home/code/app/.env",
  "/home/code/app/ios/.Env.production",
  "/home/code/app/prod.env",
  "/home/code/app/.npmrc",
  "/home/code/app/fastlane/AuthKey_1.p8",
  "/home/code/app/deploy/id_ed25519",
  "/home/code/app/ios/Secrets.xcconfig",
  "/home/code/app/gha-creds-0a1b.json",
  "/home/node_modules/a/.env",
])("may not see %s", (path) => expect(visibility(path)).toBe("none"));

test.each(["/home", "/home/Downloads", "/"])("a Podfile loose in %s opens nothing at home", (directory) => {
  expect(boundaryAround(diskWith("/home/Downloads/Podfile"), directory)("/home/Downloads/a.txt")).toBe(
    "none",
  );
});
