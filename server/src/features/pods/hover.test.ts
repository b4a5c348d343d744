import { expect, test } from "vitest";
import { hoverAt } from "../../testing/fixture.js";
import { specRepo } from "../../testing/spec-repo.js";
import { podProvider } from "./index.js";

const hover = (text, files = {}) => hoverAt({ files, providers: [podProvider] }, text);
const linksOf = async (more) =>
  (await hover("pod 'K$0it'", specRepo({ Kit: { version: "1.0", homepage: undefined, ...more } })))
    .split("\n")
    .at(-1);
const GITHUB = "[Releases](https://github.com/acme/Kit/releases) · [Source](https://github.com/acme/Kit)";

test.each([
  [{ git: "https://github.com/acme/Kit.git" }, GITHUB],
  [{ git: "git@github.com:acme/Kit.git" }, GITHUB],
  [{ git: "https://me:secret@github.com/acme/Kit" }, GITHUB],
  [{ http: "https://github.com/acme/Kit/releases/download/1.0/Kit.zip" }, GITHUB],
  [
    { git: "https://gitlab.com/acme/Kit.git" },
    "[Releases](https://gitlab.com/acme/Kit/-/releases) · [Source](https://gitlab.com/acme/Kit)",
  ],
  [{ git: "https://git.test/acme/Kit.git" }, "[Source](https://git.test/acme/Kit.git)"],
])("links to the releases of %j", async (source, links) => expect(await linksOf({ source })).toBe(links));

test("links to the changelog, and to the releases of a homepage on GitHub", async () =>
  expect(
    await linksOf({
      homepage: "https://github.com/acme/Kit",
      changelog: "https://kit.test/changes",
      source: { http: "https://kit.test/1.zip" },
    }),
  ).toBe(
    "[Homepage](https://github.com/acme/Kit) · [Changelog](https://kit.test/changes) · " +
      "[Releases](https://github.com/acme/Kit/releases) · [Source](https://kit.test/1.zip)",
  ));

test("says where a local pod is", async () => {
  const files = { "/Libs/Kit.podspec.json": '{ "name": "Kit", "version": "1.0", "summary": "A kit." }' };
  expect(await hover("pod 'K$0it', :path => 'Libs'", files)).toMatch(/A kit\.[^]*Local pod from `Libs`/);
});

test.each([
  [":git => 'git@git.test:a/Kit.git', :tag => '1.0'", "From `git@git.test:a/Kit.git`, tag `1.0`"],
  [":git => 'ssh://me:secret@git.test/Kit'", "From `ssh://git.test/Kit`"],
  [
    ":git => 'ssh://git.test/Kit', :branch => 'main'",
    "From `ssh://git.test/Kit`, branch `main`, locked at `0123456`",
  ],
  [":podspec => 'https://kit.test/Kit.podspec?token=1'", "From the podspec `https://kit.test/Kit.podspec`"],
])("says where a pod with %s comes from before it is installed", async (options, origin) => {
  const lock = "CHECKOUT OPTIONS:\n  Kit:\n    :commit: 0123456789abcdef\n    :git: ssh://git.test/Kit\n";
  expect(await hover(`pod 'K$0it', ${options}`, { "/Podfile.lock": lock })).toBe(`**Kit**\n\n${origin}`);
});
