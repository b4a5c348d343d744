import { expect, test } from "vitest";
import { converted } from "../../testing/library.js";

const FILES = { "Src/Core/A.swift": "", "Src/Net/B.swift": "", "Rx/C.swift": "", "Tests/T.swift": "" };
const DEFAULTS = `s.default_subspecs = 'Net'
s.subspec('Core') { |c| c.source_files = 'Src/Core/*' }
s.subspec('Net') { |c| c.source_files = 'Src/Net/*'; c.dependency 'Kit/Core' }`;

test("folds the default subspecs into one module", () => {
  expect(converted(DEFAULTS, FILES).manifest).toContain('targets: [.target(name: "Kit", path: "Src")])');
});

test("gives another subspec a product that sees the pod's module", () => {
  const { manifest, additions, notes } = converted(
    `${DEFAULTS}\ns.subspec('Rx') { |c| c.source_files = 'Rx/*'; c.dependency 'Kit/Core'; c.dependency 'RxSwift', '~> 6.0' }`,
    FILES,
  );
  expect(manifest).toContain('.library(name: "KitRx", targets: ["KitRx"])');
  expect(manifest).toContain(
    '.target(name: "KitRx", dependencies: ["Kit", .product(name: "RxSwift", package: "RxSwift")]',
  );
  expect(additions["SwiftPM/KitRx/Exports.swift"]).toContain("@_exported import Kit\n");
  expect(notes).toEqual([expect.stringContaining("7 todo: Kit/Rx becomes the product KitRx")]);
});

test.each([
  ["c.source_files = 'Src/**/*'", "it compiles the same files as Kit"],
  ["c.dependency 'Kit/Core'; c.compiler_flags = '-DLITE'", "it has no files of its own here"],
  ["c.source_files = 'Gone/*'; c.dependency 'Kit/Core'", "its patterns match no code"],
])("leaves out a subspec with %s", (body, reason) => {
  expect(converted(`${DEFAULTS}\ns.subspec('Lite') { |c| ${body} }`, FILES).notes).toEqual([
    expect.stringContaining(`7 todo: The package leaves out Kit/Lite: ${reason}`),
  ]);
});

test("converts unit tests, and notes the specs that need an app", () => {
  const { manifest, notes } = converted(
    `${DEFAULTS}
    s.test_spec { |t| t.source_files = 'Tests/*' }
    s.test_spec('UI') { |t| t.test_type = :ui }
    s.app_spec('Demo') { |a| a.source_files = 'Rx/*' }`,
    FILES,
  );
  expect(manifest).toContain('.testTarget(name: "KitTests", dependencies: ["Kit"], path: "Tests")');
  expect(notes).toEqual([
    expect.stringContaining("8 todo: The package leaves out Kit/UI"),
    expect.stringContaining("9 info: A package cannot hold an app"),
  ]);
});
