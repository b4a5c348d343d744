import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "pathe";
import { afterAll, expect, test } from "vitest";
import { memoryHost } from "../testing/memory-project.js";
import { disk } from "./disk.js";
import { diskWithGuardedLinks } from "./links.js";

const root = disk.realPath(mkdtempSync(join(tmpdir(), "podls-")));
afterAll(() => rmSync(root, { recursive: true }));
mkdirSync(join(root, "app/.git"), { recursive: true });
writeFileSync(join(root, "app/libGeo.a"), Uint8Array.of(0, 1, 2, 3));
writeFileSync(join(root, "private.a"), Uint8Array.of(9));

test("reads a part of a file, as far as it goes", () => {
  expect(disk.bytes(join(root, "app/libGeo.a"), 2, 8)).toEqual(Uint8Array.of(2, 3));
  expect(disk.bytes(join(root, "app/gone.a"), 0, 8)).toBeUndefined();
});

test("reads bytes through a link only within the project", () => {
  symlinkSync("libGeo.a", join(root, "app/inside.a"));
  symlinkSync("../private.a", join(root, "app/outside.a"));
  const guarded = diskWithGuardedLinks(memoryHost({}).machine);
  expect(guarded.bytes(join(root, "app/inside.a"), 0, 1)).toEqual(Uint8Array.of(0));
  expect(guarded.bytes(join(root, "app/outside.a"), 0, 1)).toBeUndefined();
});
