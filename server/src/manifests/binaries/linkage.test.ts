import { expect, test } from "vitest";
import { confinedTo } from "../../base/trust/confined.js";
import { DYNAMIC_BINARY, machO, STATIC_BINARY } from "../../testing/binaries.js";
import { memoryProject } from "../../testing/memory-project.js";
import { linkageOfBinary } from "./linkage.js";

const fat = (slice) => `${"\xca\xfe\xba\xbe".padEnd(16, "\0")}\0\0\x10\0`.padEnd(4096, "\0") + slice;
const fat64 = (slice) => `${"\xca\xfe\xba\xbf".padEnd(20, "\0")}\0\0\x10\0`.padEnd(4096, "\0") + slice;
const linkageOf = (files, path) => linkageOfBinary(confinedTo(memoryProject(files), "/app"), path);

test.each([
  ["an archive", STATIC_BINARY, "static"],
  ["an object file", machO(1), "static"],
  ["a dynamic library", DYNAMIC_BINARY, "dynamic"],
  ["a big-endian dynamic library", `${"\xfe\xed\xfa\xce".padEnd(15, "\0")}\x06`, "dynamic"],
  ["a fat archive", fat(STATIC_BINARY), "static"],
  ["a fat dynamic library", fat(DYNAMIC_BINARY), "dynamic"],
  ["a 64-bit fat dynamic library", fat64(DYNAMIC_BINARY), "dynamic"],
  ["a fat file that is cut off", fat(""), undefined],
  ["a header that is cut off", DYNAMIC_BINARY.slice(0, 10), undefined],
  ["a Git LFS pointer", "version https://git-lfs.github.com/spec/v1\n", undefined],
  ["an empty file", "", undefined],
])("classifies %s", (_, bytes, expected) => {
  expect(linkageOf({ "/app/Geo.framework/Geo": bytes }, "/app/Geo.framework")).toBe(expected);
});

test("does not read a private file", () => {
  expect(linkageOf({ "/home/libGeo.a": STATIC_BINARY }, "/home/libGeo.a")).toBeUndefined();
});
