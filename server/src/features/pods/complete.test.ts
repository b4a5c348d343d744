import { describe, expect, test } from "vitest";
import { applyCompletion, completionsAt } from "../../testing/fixture.js";
import { specRepo } from "../../testing/spec-repo.js";
import { lockfileWith } from "../../testing/update-project.js";

const release = (version, more = {}) => ({
  version,
  subspecs: [{ name: "Core" }],
  testspecs: [{ name: "Tests" }],
  ...more,
});
const files = specRepo({
  AlamoArgo: "0.4.0",
  Alamofire: ["4.0.0", "4.0.1"],
  AlamoZip: ["1.0", "1.1", "1.2"],
  FernKit: "1.1",
  Fernwood: [release("2.1.0"), release("3.0.0", { platforms: { ios: "17.0" } }), release("4.0.0-beta")],
  OldKit: { version: "2.0.0", deprecated: true },
  Seedling: "0.9.2",
});

async function rows(text, options = {}) {
  const items = await completionsAt({ ...options, files: { ...files, ...options.files } }, text);
  return items.map(({ label, detail }) => [label, detail].filter(Boolean).join(": "));
}

describe("names", () => {
  test("are ranked by popularity, then by the number of releases, and show the newest version", async () =>
    expect(await rows("pod 'Alamo$0'")).toEqual(["Alamofire: 4.0.1", "AlamoZip: 1.2", "AlamoArgo: 0.4.0"]));

  test("of the project's own pods come first", async () => {
    const locked = { files: { "/Podfile.lock": lockfileWith(["AlamoArgo"], ["AlamoArgo (0.4.0)"]) } };
    expect((await rows("pod 'Alamo$0'", locked))[0]).toBe("AlamoArgo: 0.4.0 · in this project");
  });

  test("that start with what is typed come before the project's looser matches", async () => {
    const [first, second] = await rows("pod 'Fernwood'\npod 'O$0'");
    expect([first, second]).toEqual(["OldKit: 2.0.0", "Fernwood: 3.0.0 · in this project"]);
  });

  test("of local pods show nothing of a published namesake", async () =>
    expect(await rows("pod 'OldKit', :path => 'Kit'\npod 'OldK$0'")).toEqual(["OldKit: in this project"]));

  test("of deprecated pods are marked", async () =>
    expect(await completionsAt({ files }, "pod 'OldK$0'")).toMatchObject([
      { label: "OldKit", detail: "2.0.0 · deprecated", obsolete: true },
    ]));

  test("match in any case, and with letters left out", async () => {
    expect((await completionsAt({ files }, "pod 'alamof$0'"))[0].filter).toBe("alamofire");
    expect(await rows("pod 'frnk$0'")).toEqual(["FernKit: 1.1"]);
  });

  test("start with the popular pods that the repos have", async () =>
    expect(await rows("pod '$0'")).toEqual(["Alamofire: 4.0.1"]));

  test("of popular pods are offered without an index, but only for the public repo", async () => {
    expect((await completionsAt("pod 'SD$0'"))[0].label).toBe("SDWebImage");
    expect(await completionsAt("source 'https://git.test/Specs.git'\npod 'SD$0'")).toEqual([]);
  });

  test("close an open string", async () =>
    expect(await applyCompletion({ files }, "pod 'FernK$0\npod 'B'", "FernKit")).toBe(
      "pod 'FernKit'\npod 'B'",
    ));

  test("are offered in a podspec's dependency", async () =>
    expect(
      await rows("Pod::Spec.new do |s|\n  s.dependency 'Seed$0'\nend", { path: "/Kit.podspec" }),
    ).toEqual(["Seedling: 0.9.2"]));
});

test("offers subspecs and test specs", async () => {
  expect(await rows("pod 'Fernwood/$0'")).toEqual(["Fernwood/Core"]);
  expect(await rows("pod 'Fernwood', :testspecs => ['$0']")).toEqual(["Tests"]);
});

test.each([
  ["pod 'Alamofire', '$0'", ["~> 4.0: latest", "~> 4.0.1: latest", "~> 4.0.0"]],
  ["pod 'Alamofire', '4$0'", ["4.0.1: latest", "4.0.0"]],
  ["pod 'Alamofire', '>=$0'", [">= 4.0.1: latest", ">= 4.0.0"]],
  ["pod 'Seedling', '$0'", ["~> 0.9.2: latest", "~> 0.9: latest"]],
  ["pod 'FernKit', '$0'", ["~> 1.1: latest"]],
  [
    "platform :ios, '15.0'\npod 'Fernwood', '$0'",
    ["~> 3.0: needs iOS 17.0", "~> 3.0.0: needs iOS 17.0", "~> 2.1", "~> 2.1.0", "~> 4.0.0-beta: prerelease"],
  ],
])("offers versions in %j", async (text, expected) => expect(await rows(text)).toEqual(expected));
