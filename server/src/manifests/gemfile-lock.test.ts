import fc from "fast-check";
import { expect, test } from "vitest";
import { memoryProject } from "../testing/memory-project.js";
import { mutationsOf, straySpans } from "../testing/mutations.js";
import { nearestGemfileLock } from "./gemfile-lock.js";

const LOCK = `PATH
  remote: tools
  specs:
    cocoapods-stamp (0.1.0.beta.1)

GEM
  specs:
    cocoapods (1.16.2)
      xcodeproj (1.27.0)
    ffi (1.17.0-arm64-darwin)

DEPENDENCIES
  cocoapods (~> 1.15)
`;

const nearest = (files) => nearestGemfileLock(memoryProject(files), "/app/ios");

test.each(["\n", "\r\n"])("reads the gems of the nearest bundle (%j)", (lineEnd) => {
  const text = LOCK.replaceAll("\n", lineEnd);
  const { gems } = nearest({ "/app/Gemfile.lock": text, "/app/.git/HEAD": "" });
  expect([...gems].map(([name, { version }]) => `${name} ${version}`)).toEqual([
    "cocoapods-stamp 0.1.0.beta.1",
    "cocoapods 1.16.2",
    "ffi 1.17.0",
  ]);
  const { start, end } = gems.get("cocoapods").location;
  expect(text.slice(start, end)).toBe("cocoapods (1.16.2)");
});

test.each([
  ["above the repository", { "/Gemfile.lock": LOCK, "/app/.git": "gitdir: elsewhere" }],
  ["of another Gemfile", { "/app/Gemfile.lock": LOCK, "/app/ios/Gemfile": "" }],
  ["in conflict", { "/app/Gemfile.lock": `<<<<<<< HEAD\n${LOCK}` }],
])("ignores a lockfile %s", (_, files) => {
  expect(nearest(files)).toBeUndefined();
});

test("damage gives no exception and no span outside the text", () => {
  const holds = (text) => straySpans(nearest({ "/app/Gemfile.lock": text }), text).length === 0;
  fc.assert(fc.property(mutationsOf(LOCK), holds), { seed: 1, numRuns: 200 });
});
