import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { RULES } from "./index.js";

test("every rule has a test file that is named after its code", () => {
  const files = RULES.map(({ id }) => `${id}.test.ts`);
  expect(files.filter((file) => !existsSync(new URL(file, import.meta.url)))).toEqual([]);
});
