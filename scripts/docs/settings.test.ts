// Writes the settings into package.json and docs/settings.md. After changing one, run `npm run docs`.

import { readFileSync } from "node:fs";
import { test } from "vitest";
import { expectFile } from "./expect-file.js";
import { contributedConfiguration, withSettingsTables } from "./settings.js";

test("the settings in package.json are up to date", () => {
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  manifest.contributes.configuration = contributedConfiguration();
  return expectFile("package.json", JSON.stringify(manifest, undefined, 2));
});

test("the tables of settings are up to date", () =>
  expectFile("docs/settings.md", withSettingsTables(readFileSync("docs/settings.md", "utf8"))));
