import fc from "fast-check";
import { expect, test } from "vitest";
import { converted } from "../../testing/library.js";

const FOLDERS = ["", "Kit/", "Kit/include/", "Kit/Private/", "Sources/Kit/", "include/", "Demo/"];
const EXTENSIONS = [
  "swift",
  "m",
  "h",
  "c",
  "png",
  "xib",
  "md",
  "lproj/a.strings",
  "xcassets/Contents.json",
  "bundle/a.png",
];

const file = fc.tuple(fc.constantFrom(...FOLDERS), fc.constantFrom(...EXTENSIONS));
const patterns = (ending: string) =>
  fc
    .subarray(["", "**/", "Kit/", "Kit/**/", "Sources/**/", "include/"], { minLength: 1, maxLength: 2 })
    .map((starts) => starts.map((start) => `'${start}*.{${ending}}'`).join(", "));

test("any layout of files gives a package that passes SwiftPM's rules", () => {
  const property = fc.property(
    fc.array(file, { minLength: 4, maxLength: 40 }),
    fc.tuple(patterns("h,m,c,swift"), patterns("png,xib,xcassets,bundle,lproj"), patterns("m,swift")),
    fc.boolean(),
    (tree, [sources, resources, tests], isFlutter) => {
      const files = Object.fromEntries(
        tree.map(([folder, extension], index) => [`${folder}F${index}.${extension}`, ""]),
      );
      const lines = `s.source_files = ${sources}
        s.resources = ${resources}
        s.test_spec { |t| t.source_files = ${tests} }
        ${isFlutter ? "s.dependency 'Flutter'" : ""}`;
      const blockers = converted(lines, files).notes.filter((note) => note.includes(" blocker: "));
      expect(blockers.filter((note) => !note.includes("matches no code"))).toEqual([]);
    },
  );
  fc.assert(property, { seed: 18, numRuns: 100 });
});
