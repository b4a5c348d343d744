import { expect, test } from "vitest";
import { diagnosticsIn } from "../testing/fixture.js";
import { specRepo } from "../testing/spec-repo.js";
import { appWith, lockfileWith, UPDATE_REPO } from "../testing/update-project.js";

const titles = async (files, ...lines) =>
  (await diagnosticsIn({ only: "resolve", files }, appWith(...lines))).flatMap(({ fixes }) =>
    fixes.map(({ title }) => title),
  );

test("pod update is given only pods that are locked, since it refuses others", async () => {
  const files = {
    ...specRepo({
      Router: [{ version: "1.0", dependencies: { Wire: ["4.0"] } }, "2.0"],
      Wire: ["4.0", "5.0"],
    }),
    "/Podfile.lock": lockfileWith(["Router"], ["Router (1.0)"]),
  };
  expect(await titles(files, "pod 'Router'", "pod 'Wire', '5.0'")).toContain("Run pod update Router");
});

test("a version that does not exist is changed to the newest that fits", async () => {
  expect(await titles(UPDATE_REPO, "pod 'Modern', '9.0'", "pod 'Plain', '9.0'")).toEqual([
    "Change to ~> 2.0",
    "Change to ~> 2.0",
  ]);
  expect(await titles(UPDATE_REPO, "pod 'Wire', '9.0'", "pod 'Legacy'")).toEqual(["Change to ~> 4.0"]);
});

test("a requirement is narrowed where the usual form would keep the locked version", async () => {
  const files = {
    ...specRepo({
      Wire: ["4.0.0", "4.0.5"],
      Router: { version: "1.0", dependencies: { Wire: [">= 4.0.5"] } },
    }),
    "/Podfile.lock": lockfileWith(["Wire (= 4.0.0)"], ["Wire (4.0.0)"]),
  };
  expect(await titles(files, "pod 'Wire', '4.0.0'", "pod 'Router'")).toEqual(["Change Wire to '~> 4.0.5'"]);
});

test.each([
  [4, ["Raise the platform to iOS 19.0"]],
  [5, []],
])("the platform is raised for at most four pods in a row: %i", async (length, expected) => {
  const chain = Array.from({ length }, (_, index) => {
    const dependencies = index + 1 < length ? { [`Pod${index + 1}`]: [] } : {};
    return [`Pod${index}`, { version: "1.0", platforms: { ios: `${16 + index}.0` }, dependencies }];
  });
  expect(await titles(specRepo(Object.fromEntries(chain)), "pod 'Pod0'")).toEqual(expected);
});
