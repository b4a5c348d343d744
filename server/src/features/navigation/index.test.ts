import { describe, expect, test } from "vitest";
import { applyEdits } from "../../base/text/span.js";
import { definitionAt, Fixture } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";
import { referencesTo, referentAt } from "./references.js";
import { rename } from "./rename.js";

const KIT = `Pod::Spec.new do |s|
  s.name = 'Kit'
  s.default_subspecs = 'Core'
  s.subspec 'Core'
  s.subspec('UI') { |ui| ui.dependency "#{s.name}/Core" }
end
`;
const files = {
  "/Kit/Kit.podspec": KIT,
  "/helpers.rb": "LEVEL = 1\ndef shared\nend\n",
  "/package.json": '{\n"version": "1.0"}',
  "/node_modules/react-native/scripts/react_native_pods.rb": "require_relative './cocoapods/autolinking.rb'",
  "/node_modules/react-native/scripts/cocoapods/autolinking.rb": "def use_native_modules!\nend",
  ...xcodeProject("/App.xcodeproj", { App: {} }),
};
const manifests = () => ["/Podfile", "/Kit/Kit.podspec"];

describe("go to definition", () => {
  test.each([
    ["pod 'K$0it', :path => 'Kit'", "/Kit/Kit.podspec", "'Kit'"],
    ["pod 'Kit/UI', :path => 'K$0it'", "/Kit/Kit.podspec", "'UI'"],
    ["pod 'Kit', :podspec => 'Kit', :subspecs => ['Co$0re']", "/Kit/Kit.podspec", "'Core'"],
    ["v = 1\n[1].each { |w| puts $0v }", "/Podfile", "v"],
    ["require_relative 'helpers'\nsha$0red", "/helpers.rb", "shared"],
    ["require_relative 'helpers'\nputs LEV$0EL", "/helpers.rb", "LEVEL"],
    ["require_relative 'hel$0pers'", "/helpers.rb", ""],
    ["JSON.parse(File.read('package.json'))['ver$0sion']", "/package.json", '"1.0"'],
    [
      "require_relative 'node_modules/react-native/scripts/react_native_pods'\nuse_nat$0ive_modules!",
      "/node_modules/react-native/scripts/cocoapods/autolinking.rb",
      "use_native_modules!",
    ],
    ["target 'A$0pp'", "/App.xcodeproj/project.pbxproj", "App"],
  ])("%j", async (text, path, target) =>
    expect(await definitionAt({ files }, text)).toMatchObject({ path, text: target }),
  );

  test("leads from a dependency to its sibling", async () => {
    expect(await definitionAt({ path: "/Kit.podspec" }, KIT.replace("/Core", "/Co$0re"))).toMatchObject({
      line: 4,
    });
  });
});

test("references to a pod start from its podspec too", async () => {
  const fixture = new Fixture(
    { path: "/Kit/Kit.podspec", files: { "/Podfile": "pod 'Kit/UI', :path => 'Kit'\npod 'KitPlus'" } },
    KIT.replace("'Kit'", () => "'K$0it'"),
  );
  const found = await fixture.atCursor((cursor) => referencesTo(cursor, referentAt(cursor), manifests));
  expect(found.map(({ path, isDeclaration }) => [path, isDeclaration])).toEqual([
    ["/Kit/Kit.podspec", true],
    ["/Kit/Kit.podspec", false],
    ["/Podfile", false],
  ]);
});

describe("rename", () => {
  const renamed = (text, name) =>
    new Fixture({ files }, text).atCursor((cursor) => {
      const edits = rename(cursor, name, manifests);
      if ("refusal" in edits) return edits.refusal;
      const paths = [...new Set(edits.map(({ path }) => path))].sort();
      return paths.map((path) =>
        applyEdits(
          cursor.project.read(path).text,
          edits.filter((edit) => edit.path === path),
        ),
      );
    });

  test("of a variable stops at a block that shadows it, and keeps a shorthand's key", async () => {
    expect(await renamed("ta$0g = 1\n[1].each { |tag| tag }\npod('A', tag:)", "v")).toEqual([
      "v = 1\n[1].each { |tag| tag }\npod('A', tag: v)",
    ]);
  });

  test("of a helper reaches its file", async () => {
    expect(await renamed("require_relative 'helpers'\nsha$0red", "common")).toEqual([
      "require_relative 'helpers'\ncommon",
      "LEVEL = 1\ndef common\nend\n",
    ]);
  });

  test("of a subspec reaches every use", async () => {
    expect(await renamed("pod 'Kit/Co$0re', :path => 'Kit'", "Base")).toEqual([
      KIT.replaceAll("Core", "Base"),
      "pod 'Kit/Base', :path => 'Kit'",
    ]);
  });

  test.each([
    ["a$0 = 1; b = 2", "b", "already in use"],
    ["a$0 = 1", "end", "not a valid name"],
    ["pod 'Kit/Co$0re', :path => 'Kit'", "UI", "already is"],
    ["pod 'Other/Co$0re'", "X", "not one of this project's"],
  ])("refuses %j to %s", async (text, name, reason) => expect(await renamed(text, name)).toContain(reason));
});
