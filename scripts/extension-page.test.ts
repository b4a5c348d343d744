import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import manifest from "../package.json";
import { extensionPage } from "./extension-page.mjs";

const SOURCE = readFileSync("client/README.md", "utf8");

test("with a repository, each link and picture of the page leads to a file of the project", () => {
  const page = extensionPage(SOURCE, "https://git.test/podls.git");
  expect(page).toContain("](https://git.test/podls/raw/HEAD/docs/images/podfile.png)");
  const paths = [...page.matchAll(/\]\((.*?)\)/g)].map(([, url]) => url.replace(/^.*\/HEAD\/|#.*/g, ""));
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
});

test("without one, nothing is left that would lead nowhere", () =>
  expect(extensionPage(SOURCE)).not.toMatch(/\]\(|## Documentation/));

test("the walkthrough's pictures and commands exist", () => {
  const { walkthroughs, commands } = manifest.contributes;
  const [{ steps }] = walkthroughs;
  expect(steps.map(({ media }) => media.image).filter((path) => !existsSync(path))).toEqual([]);
  const used = steps.flatMap(({ description }) => description.match(/(?<=command:)podls\.\w+/g) ?? []);
  expect(commands.map(({ command }) => command)).toEqual(expect.arrayContaining(used));
});
