import { expect, test } from "vitest";
import { Store } from "../../base/query/store.js";
import { memoryHost } from "../../testing/memory-project.js";
import { libraryDiagnostics } from "./package-files.js";

const PUBSPEC =
  "name: app\ndependencies:\n  # camera: any\n  camera_web: any\n  camera: ^1.0.0\ndev_dependencies:\n  patrol:\n";
const PACKAGE =
  '{ "scripts": { "camera": "" }, "dependencies": { "camera": "1" }, "devDependencies": { "detox": "1" } }';

/** Returns the text from each finding to the end of its line. */
function placesIn(path, text, manager, ...names) {
  const { project } = new Store(memoryHost({ [path]: text }));
  const at = { path: "/app/ios/Podfile", start: 0, end: 1 };
  const finding = { at, message: "", packages: names.map((name) => ({ manager, name })) };
  return libraryDiagnostics(project, path, [finding]).map(({ at }) => text.slice(at.start).split("\n")[0]);
}

test("finds each library's line in pubspec.yaml", () => {
  expect(placesIn("/app/pubspec.yaml", PUBSPEC, "pub", "camera", "patrol")).toEqual([
    "camera: ^1.0.0",
    "patrol:",
  ]);
});

test("finds a library among the dependencies of package.json, and not among its scripts", () => {
  expect(placesIn("/app/package.json", PACKAGE, "npm", "camera", "detox")).toEqual([
    expect.stringMatching(/^"camera": "1"/),
    expect.stringMatching(/^"detox"/),
  ]);
});

test("libraries without a line share one finding on the section", () => {
  expect(placesIn("/app/pubspec.yaml", PUBSPEC, "pub", "gone", "indirect")).toEqual(["dependencies:"]);
});

test("leaves out the packages of another manager", () => {
  expect(placesIn("/app/package.json", PACKAGE, "pub", "camera")).toEqual([]);
});

test.each(["", "[1]", "{ dependencies: [", "dependencies: 3"])("survives the broken file %j", (text) => {
  expect(placesIn("/app/package.json", text, "npm", "camera")).toHaveLength(1);
  expect(placesIn("/app/pubspec.yaml", text, "pub", "camera")).toHaveLength(1);
});
