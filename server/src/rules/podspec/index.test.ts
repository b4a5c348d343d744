import { describe, expect, test } from "vitest";
import { findingsIn, podspecWith as spec } from "../../testing/findings.js";
import { checkFix } from "../../testing/fixture.js";

const options = { only: "podspec", path: "/Kit.podspec" };
const sub = (lines) => spec(`s.subspec 'Core' do |core|\n    core.resources = 'R'\n    ${lines}\n  end`);
const without = (attribute, lines = "") => spec(lines).replace(new RegExp(`  s.${attribute} = .*\n`), "");

describe("finds", () => {
  test.each([
    [without("homepage"), "error missing-attribute «new»"],
    [without("license"), "warning missing-attribute «new»"],
    [spec("s.summary = {}['summary']"), "error missing-attribute «{}['summary']»"],
    [spec("s.source_file = 'a'"), "error undefined-name «source_file»"],
    [spec("s.frameworks += ['UIKit']"), "error undefined-name «frameworks»"],
    [spec("s.ios.version = '2'"), "error undefined-name «version»"],
    [spec("spec.frameworks = 'UIKit'"), "error undefined-name «spec»"],
    [spec("s.clean_paths = 'a'"), "error undefined-name «clean_paths»"],
    [spec("s.dependency 'A', :git => 'u'"), "error invalid-dependency «:git => 'u'»"],
    [spec("s.dependency 'A', s.version"), "error invalid-dependency «s.version»"],
    [spec("s.dependency 'A', :configurations => 'Beta'"), "error invalid-dependency «'Beta'»"],
    [sub("core.dependency 'Kit'"), "error invalid-dependency «'Kit'»"],
    [sub("core.dependency 'Kit/Cor'"), "warning unknown-subspec «'Kit/Cor'»"],
    [spec("s.default_subspec = 'Core'"), "warning unknown-subspec «'Core'»"],
    [spec("") + "puts 'done'", "error not-a-spec «puts 'done'»"],
    [spec("s.name = 'Other'"), "error file-name-mismatch «'Other'»"],
    [spec("s.module_name = 'my-kit'"), "error invalid-name «'my-kit'»"],
    [spec("s.homepage = 'http://EXAMPLE/Kit'"), "warning placeholder «'http://EXAMPLE/Kit'»"],
    [spec("s.description = 'Short'"), "warning summary-and-description «'Short'»"],
    [spec("s.description = ' '"), "error summary-and-description «' '»"],
    [spec("s.license = { :file => 'LICENSE' }"), "warning license «{ :file => 'LICENSE' }»"],
    [spec("s.license = { :type => 'MIT', :file => 'a.pdf' }"), "error license «'a.pdf'»"],
    [spec("s.source = { :path => '.' }"), "warning source-keys «{ :path => '.' }»"],
    [spec("s.source = { :http => 'https://a.test', :tag => '1' }"), "warning source-keys «:tag»"],
    [
      spec("s.source = { :git => 'git@a.test:k.git', :tag => '1.0' }"),
      "warning source-url «'git@a.test:k.git'»",
    ],
    [spec("s.source = { :git => 'u', :tag => '0.9' }"), "warning git-tag «'0.9'»"],
    [spec("s.libraries = 'c++', 'libz'"), "error linker-name «'libz'»"],
    [spec("s.compiler_flags = '-O2 -Wno-comma'"), "warning disabled-warnings «'-O2 -Wno-comma'»"],
    [sub("core.version = '2'"), "error misplaced-attribute «version»"],
    [spec("s.requires_app_host = true"), "error misplaced-attribute «requires_app_host»"],
    [spec("s.deployment_target = '13.0'"), "error misplaced-attribute «deployment_target»"],
    [spec("s.static_framework = 'true'"), "error wrong-type «'true'»"],
    [spec("s.pod_target_xcconfig = 'A = 1'"), "error wrong-type «'A = 1'»"],
    [spec("s.script_phase = { name: 'a', script: 'b', shel_path: 'c' }"), "error unknown-key «shel_path»"],
    [spec("s.resources = '/R/*'"), "error invalid-value «'/R/*'»"],
    [spec("s.test_spec { |t| t.resources = 'R'; t.test_type = :speed }"), "error invalid-value «:speed»"],
    [spec("s.test_spec { |t| t.dependency 'A/App'; t.app_host_name = 'A/App' }"), "error app-host «'A/App'»"],
    [without("source_files"), "error empty-spec «new»"],
    [sub("s.source_files = 'Core/*'"), "warning outer-variable «s»"],
    [spec("s.frameworks = 'UIKit' 'Foundation'"), "warning missing-comma «'UIKit' 'Foundation'»"],
    [spec("def s.post_install(target); end"), "information obsolete-form «post_install»"],
    [spec("s.libraries = 'libz' if ENV['Z']"), "information linker-name «'libz'»"],
  ])("%#", async (text, expected) => expect(await findingsIn(options, text)).toEqual([expected]));

  test("the same in JSON, and keys that are not known", async () => {
    const json = '{"name": "Kit", "framework": "UIKit", "libraries": ["libz"]}';
    expect(
      await findingsIn(
        { only: ["podspec/unknown-key", "podspec/linker-name"], path: "/Kit.podspec.json" },
        json,
      ),
    ).toEqual(['warning unknown-key «"framework"»', 'error linker-name «"libz"»']);
  });
});

describe("is silent on", () => {
  test.each([
    spec(""),
    without("homepage", "house_style(s)"),
    without("homepage", "s.homepage = 'https://a.test' if ENV['PUBLIC']"),
    spec("s.summary = ENV['SUMMARY']; s.version = $Version; s.dependency 'A', PINNED"),
    spec("s.libraries = 'libz'; s.libraries = 'z'"),
    spec("s.platform = :ios; s.osx.libraries = 'libz'"),
    spec("s.compiler_flags = '-DA ' '-DB'; install_modules_dependencies(s)"),
    sub(
      "core.dependency \"#{s.name}/Core2\"\n  end\n  s.subspec 'Core2' do |other|\n    other.resources = 'R'",
    ),
  ])("%#", async (text) => expect(await findingsIn(options, text)).toEqual([]));
});

describe("fixes", () => {
  test.each([
    [without("summary"), spec("").replace("Does things.", "What Kit does.")],
    [spec("spec.frameworks = 'UIKit'"), spec("s.frameworks = 'UIKit'")],
    [spec("s.frameworks 'UIKit'"), spec("s.frameworks = 'UIKit'")],
    [spec("s.dependency = 'A', '1.0'"), spec("s.dependency 'A', '1.0'")],
    [spec("s.preferred_dependency = :none"), spec("s.default_subspecs = :none")],
    [spec('s.libraries = "libz.dylib"'), spec('s.libraries = "z"')],
    [spec("s.source = { git: 'u', tag: 'v0.9' }"), spec("s.source = { git: 'u', tag: \"v#{s.version}\" }")],
    [
      spec("s.source = { git: 'http://www.github.com/a/b', tag: '1.0' }"),
      spec("s.source = { git: 'https://github.com/a/b.git', tag: '1.0' }"),
    ],
    ["def v; '1.0'; end\n" + spec("s.version = v"), "def self.v; '1.0'; end\n" + spec("s.version = v")],
  ])("%#", (before, after) => checkFix(options, before, after));
});

test("a plain def in a module's block is no helper of the podspec", async () => {
  const text = "extras = Module.new do\n  def one; 1; end\n  def two; one + 1; end\nend\n" + spec("");
  expect(await findingsIn(options, text)).toEqual([]);
});
