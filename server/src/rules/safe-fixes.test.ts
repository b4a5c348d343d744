// A fix is applied unseen only if the file fails without it or means the same with it.

import { expect, test } from "vitest";
import { completePodspec } from "../testing/podspec-fixture.js";
import { diagnosticsIn } from "../testing/fixture.js";
import { fixAll } from "./fix-all.js";

const app = (line) => ["/Podfile", `platform :ios, '15.0'\ntarget 'App' do\n  ${line}\nend\n`];
const kit = (line) => ["/Kit.podspec", completePodspec(line)];
const script = (line) => ["/run.php", `#!/usr/bin/env pogo\n<?php\n#!require a/b: ^1.0\n${line}\n`];
const fixed = ([path, text], options = {}) =>
  fixAll(text, (draft) => diagnosticsIn({ path, ...options }, draft));

test.each([
  [app, "pod 'FMDB', 2.10"],
  [app, "pod 'Kit', :path => 'Kit', 'git' => 'https://git.test/kit.git'"],
  [app, "pod 'Kit', :git => 'https://git.test/kit.git', 'branch' => 'next'"],
  [app, "pod 'Kit' 'Core'"],
  [app, "pod 'Kit', '2' '.6'"],
  [app, "pod 'Kit', :local => 'Kit' if ENV['OLD']"],
  [app, "def project(name) = name\n  xcodeproj 'App'"],
  [kit, "s.source = { :git => 'https://github.com/acme/kit', :tag => '1.0' }"],
  [kit, "s.source_files = 'Sources/' '*.m'"],
  [kit, "s.requires_arc = 'false'"],
  [kit, "s.ios.deployment_target = 10.10"],
  [script, "#!Require c/d: ^2.0"],
  [script, "#!ini: memory_limit: 1M"],
  [script, "#!ttl 5 minutes"],
])("leaves to the user what may work as it is: %#", async (file, line) => {
  const [path, text] = file(line);
  const offers = (await diagnosticsIn({ path }, text)).flatMap(({ fixes }) => fixes);
  expect(offers.filter((fix) => "edits" in fix)).not.toEqual([]);
  expect(await fixed([path, text])).toBe(text);
});

test.each([
  [app, "pod 'Kit' '~> 2.6'", "pod 'Kit', '~> 2.6'"],
  [app, "pod 'Kit', '^2.6'", "pod 'Kit', '~> 2.6'"],
  [app, "pod 'Kit', :local => 'Kit'", "pod 'Kit', :path => 'Kit'"],
  [app, "pod 'Kit', 'path' => 'Kit'", "pod 'Kit', :path => 'Kit'"],
  [kit, "s.swift_version = 5.10", "s.swift_version = '5.10'"],
  [script, "#!ini memory_limit=1M", "#!ini memory_limit: 1M"],
])("repairs what fails: %#", async (file, before, after) =>
  expect(await fixed(file(before))).toBe(file(after)[1]),
);

test.each([
  [app, "xcodeproj 'App'", "project 'App'"],
  [app, "pod ‘Kit’", "pod 'Kit'"],
  [app, "pod 'Kit' unless File.exists?('Kit')", "pod 'Kit' unless File.exist?('Kit')"],
  [script, "#!ttl 1 day\n#!ttl 1 day", "#!ttl 1 day"],
  [script, "#!depdir _SCRIPTDIR_/deps", "#!depdir ./deps"],
])("rewrites what means the same: %#", async (file, before, after) =>
  expect(await fixed(file(before))).toBe(file(after)[1]),
);

test("an operator and its version may be two strings", async () =>
  expect(await diagnosticsIn({ only: "podfile/missing-comma" }, app("pod 'Kit', '~> ' '2.6'")[1])).toEqual(
    [],
  ));

test("the rules setting does not change which fixes are safe", async () => {
  const settings = { rules: { "version/unquoted-number": "error", "version/npm-requirement": "hint" } };
  expect(await fixed(app("pod 'A', 2.10; pod 'B', '^2.6'"), { settings })).toBe(
    app("pod 'A', 2.10; pod 'B', '~> 2.6'")[1],
  );
});
