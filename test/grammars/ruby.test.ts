import { describe, expect, test } from "vitest";
import { ATTRIBUTES } from "../../server/src/schema/podspec/index.js";
import { DIRECTIVES } from "../../server/src/schema/podfile/index.js";
import { highlights, scopesAt, tokenize, tokenizeWithoutPodls } from "./tokenizer.js";

const ruby = (text) => highlights("source.ruby", text);
const scopes = (text, part) => scopesAt("source.ruby", text, part);
const podspec = (body) => `Pod::Spec.new do |s|\n${body}\nend`;

describe("a Podfile", () => {
  test.each([`pod 'A/B', '~> 1.2', '!= 1.3-rc.1'`, `  pod("A/B", "~>1.2" , "!= 1.3-rc.1") # pod 'C'`])(
    "shows the name and the requirements in %s",
    async (line) =>
      expect(await ruby(line)).toEqual([
        "pod directive",
        "A/B pod",
        "~> requirement",
        "1.2 version",
        "!= requirement",
        "1.3-rc.1 version",
      ]),
  );

  test("leaves options and interpolation to Ruby", async () => {
    const text = `pod 'A', :tag => '1.0'\npod 'B', 'git' => '2'\npod "C#{suffix}"`;
    expect(await ruby(text)).toEqual(["pod directive", "A pod", "pod directive", "B pod", "pod directive"]);
    expect(await scopes(text, "suffix")).toContain("meta.embedded.line.ruby");
  });

  test("shows every directive of the schema", async () => {
    const names = [...DIRECTIVES.keys()];
    const shown = await ruby(["platform :ios", ...names].join("\n"));
    expect(shown.slice(1)).toEqual(names.map((name) => `${name} directive`));
  });

  test.each([
    "source 'https://cdn.cocoapods.org/'",
    "source 'git@git.example.com:team/Specs.git'",
    "plugin 'cocoapods-keys'",
    "install! 'cocoapods'",
    "platform :ios, min_ios_version_supported",
    "project 'Runner', {",
    "workspace 'App.xcworkspace'",
    "target :App do",
    "target :'My App' do",
    "use_frameworks!",
    "post_install do |installer|",
  ])("may open with %s", async (line) =>
    expect(await ruby(line)).toEqual([`${line.split(" ")[0]} directive`]),
  );

  test("finds directives in one-line blocks", async () =>
    expect(await ruby("target('A') { pod 'B'; podspec }\nnames.each { |name| pod name }")).toEqual([
      "target directive",
      "pod directive",
      "B pod",
      "podspec directive",
      "pod directive",
    ]));

  test("does not take variables, keys, comments or strings for directives", async () => {
    const text = `post_install do |installer|
      project = installer.pods_project
      project.targets.each do |target|
        target.name
        puts target, { platform: 1 }.size
      end
      # pod 'A'
      puts <<~TEXT
        pod 'A'
      TEXT
    end`;
    expect(await ruby(text)).toEqual(["post_install directive"]);
  });

  test("keeps names inside a string, but lets suggestions open there", async () =>
    expect(await scopes("pod 'Ala'", "Ala")).toMatch(/string\.quoted\.single\.ruby meta\.embedded\./));
});

describe("a podspec", () => {
  test("shows attributes, platforms, children and dependencies", async () =>
    expect(
      await ruby(
        podspec(`s.name = 'A'\ns.ios.framework = 'UIKit'\ns.subspec 'B' do |b|\nb.dependency 'C', '>= 2'\nend
          s.swift_version = s.version\ns.nonsense = 1`),
      ),
    ).toEqual([
      "name attribute",
      "ios platform",
      "framework attribute",
      "subspec directive",
      "dependency directive",
      "C pod",
      ">= requirement",
      "2 version",
      "swift_version attribute",
    ]));

  test("shows every attribute of the schema", async () => {
    const names = ATTRIBUTES.map(({ name }) => name);
    const shown = await ruby(podspec(names.map((name) => `s.${name} = 1`).join("\n")));
    expect(shown).toEqual(names.map((name) => `${name} attribute`));
  });

  test("ends with its block inside other code", async () =>
    expect(
      await ruby("def spec\n  Pod::Spec.new do |s|\n    s.name = 1\n  end\n  gem.version = 2\nend"),
    ).toEqual(["name attribute"]));
});

describe("shell heredocs", () => {
  const CASES = [
    (body) => podspec(`s.prepare_command = <<-CMD\n${body}\n  CMD\ns.name = 'After'`),
    (body) => podspec(`s.script_phase = { :script => <<~EOS, :name => 'N' }\n${body}\nEOS\ns.name = 'After'`),
    (body) => `target 'A' do\n  script_phase name: 'N', script: <<~"SH"\n${body}\n  SH\n  pod 'After'\nend`,
  ];

  test.each(CASES)("are shell, with Ruby's interpolation (%#)", async (around) => {
    const text = around("  if true; then echo #{version} $HOME; fi");
    expect(await scopes(text, "then")).toMatch(/keyword\.control\S*\.shell$/);
    expect(await scopes(text, "version")).toContain("meta.embedded.line.ruby");
    expect(await scopes(text, "HOME")).toMatch(/variable\S*\.shell$/);
  });

  test.each(CASES)("end at their terminator, whatever the script leaves open (%#)", async (around) =>
    expect(await scopes(around(`  echo "open`), "After")).not.toContain("shell"),
  );

  test("do not interpolate when the name is in single quotes", async () =>
    expect(await scopes(podspec("s.prepare_command = <<-'CMD'\n #{version}\nCMD"), "version")).toContain(
      "comment",
    ));

  test("do not include a description", async () =>
    expect(await scopes(podspec("s.description = <<-DESC\n  if only\nDESC"), "only")).not.toContain("shell"));
});

const OTHER_FILES = {
  Gemfile: `source 'https://rubygems.org'
plugin 'bundler-graph'
gem 'cocoapods', '~> 1.16'
platform :ruby do
  gem 'sqlite3'
end
source 'https://gems.example.com' do
  gem 'private'
end`,
  Rakefile: `task :release, [:target] do |task, args|
  target = args[:target]
  project 'docs'
  pod = Pod.find(target)
  pod.install!
  sh "pod install"
  run script: <<~TEXT
    pod 'A'
  TEXT
end`,
  gemspec: `Gem::Specification.new do |s|
  s.name = 'cocoapods-thing'
  s.version = '1.0'
  s.platform = Gem::Platform::RUBY
  s.add_dependency 'rake', '~> 13'
end`,
  Fastfile: `platform :ios do\n  lane(:beta) { cocoapods }\nend`,
  Steepfile: `target :lib do\n  check 'lib'\nend`,
  "documented class": `=begin\npod 'A'\n=end\n# Pod::Spec.new\nclass Base\n  abstract!\nend`,
};

test.each(Object.entries(OTHER_FILES))("an ordinary %s comes out unchanged", async (_, text) =>
  expect(await tokenize("source.ruby", text)).toEqual(await tokenizeWithoutPodls("source.ruby", text)),
);
