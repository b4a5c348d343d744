import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { hooksPage, podfilePage, podspecPage } from "./reference-pages.js";

test.each([
  ["podfile.md", podfilePage],
  ["podspec.md", podspecPage],
  ["hooks.md", hooksPage],
])("docs/%s says what the schema says", async (name, render) => {
  const filepath = fileURLToPath(new URL(`../../docs/${name}`, import.meta.url));
  const formatted = await format(render(), { ...(await resolveConfig(filepath)), filepath });
  await expect(formatted).toMatchFileSnapshot(filepath);
});
