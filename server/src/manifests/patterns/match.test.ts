import { expect, test } from "vitest";
import { memoryProject } from "../../testing/memory-project.js";
import { matchPattern } from "./match.js";

const paths = [
  "S/a.h",
  "S/a.m",
  "S/notes.txt",
  "S/.b.m",
  "S/deep/c.swift",
  "S/.git/d.m",
  "R/[x].png",
  "K.framework/K",
];
const project = memoryProject(Object.fromEntries(paths.map((path) => [`/kit/${path}`, ""])));

test.each([
  ["s/*.{H,m}", "source_files", ["S/a.h", "S/a.m"]],
  ["S/*.{h, m}", "source_files", ["S/a.h"]],
  ["S/**/*.{m,swift}", "source_files", ["S/a.m", "S/deep/c.swift"]],
  ["S/**", "source_files", ["S/a.h", "S/a.m", "S/notes.txt"]],
  ["S/", "source_files", ["S/a.h", "S/a.m"]],
  ["S", "public_header_files", ["S/a.h"]],
  ["S/deep", "exclude_files", ["S/deep/c.swift"]],
  ["./S/a.m", "source_files", []],
  ["R/[x].png", "resources", ["R/[x].png"]],
  ["*.framework", "vendored_frameworks", ["K.framework"]],
  ["K.framework/", "vendored_frameworks", []],
  ["*.framework", "vendored_libraries", []],
])("%s in %s matches %j", (pattern, attribute, expected) =>
  expect(matchPattern(project, "/kit", pattern, attribute)).toEqual(expected),
);
