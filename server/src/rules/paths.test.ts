// One project, on each kind of disk that people keep it on.

import { expect, test } from "vitest";
import { Store } from "../base/query/store.js";
import { memoryHost } from "../testing/memory-project.js";
import { xcodeProject } from "../testing/xcode-project.js";
import { diagnosticsOf } from "./check.js";

const podspec = (platform) => `Pod::Spec.new do |s|
  s.name = 'Kit'
  s.version = File.read(File.join(__dir__, 'version.txt')).strip
  s.summary = 'A kit.'
  s.homepage = 'https://example.com'
  s.author = 'The Kit authors'
  s.license = { :type => 'MIT', :file => 'License.md' }
  s.source = { :git => 'https://example.com/kit.git', :tag => '1.0' }
  s.platform = :ios, '${platform}'
  s.source_files = '*.m'
end
`;

function projectAt(root, { folder = "Kit", helper = "scripts/helper", realPath } = {}) {
  const files = {
    ...xcodeProject(`${root}/App/App.xcodeproj`, { App: {} }),
    [`${root}/App/Podfile`]: `require_relative '${helper}'\nplatform :ios, MINIMUM\ntarget('App') { pod 'Kit', :path => '../${folder}' }\n`,
    [`${root}/App/scripts/helper.rb`]: "MINIMUM = '15.0'\n",
    [`${root}/Kit/Kit.podspec`]: podspec("15.0"),
    [`${root}/Kit/VERSION.txt`]: "1.0\n",
    [`${root}/Kit/LICENSE.md`]: "",
    [`${root}/Kit/Kit.m`]: "",
  };
  const store = new Store(memoryHost(files, { realPath }));
  const codesIn = (path) => diagnosticsOf(store.project, `${root}/${path}`).map(({ code }) => code);
  return { store, codesIn };
}

test.each([
  ["on a Windows drive", "C:/My Code", {}],
  ["on a network share", "//server/share", {}],
  ["in other letter case than the disk's", "/code", { folder: "kit", helper: "Scripts/Helper" }],
  ["through a linked folder", "/code", { folder: "Link", realPath: (path) => path.replace("/Link", "/Kit") }],
  [
    "on a disk that ignores case",
    "/code",
    { folder: "KIT", realPath: (path) => path.replace("/KIT", "/Kit") },
  ],
])("a Podfile finds its files, and follows their unsaved text, %s", (_, root, options) => {
  const { store, codesIn } = projectAt(root, options);
  expect([codesIn("App/Podfile"), codesIn("Kit/Kit.podspec")]).toEqual([[], []]);
  store.setUnsaved(`${root}/Kit/Kit.podspec`, podspec("16.0"));
  expect(codesIn("App/Podfile")).toEqual(["path/local-platform"]);
  store.setUnsaved(`${root}/Kit/Kit.podspec`, podspec("14.0"));
  expect(codesIn("App/Podfile")).toEqual([]);
  store.setUnsaved(`${root}/Kit/Kit.podspec`, podspec("17.0"));
  store.setUnsaved(`${root}/Kit/Kit.podspec`, undefined);
  expect(codesIn("App/Podfile")).toEqual([]);
});

test("a folder that differs by more than case is missing", () => {
  expect(projectAt("/code", { folder: "Kits" }).codesIn("App/Podfile")).toEqual(["path/missing-podspec"]);
});

test("a Podfile named in lower case is checked", () => {
  const { project } = new Store(memoryHost({ "/podfile": "target('App') { pod 'A', '^1' }" }));
  expect(diagnosticsOf(project, "/podfile").map(({ code }) => code)).toContain("version/npm-requirement");
});
