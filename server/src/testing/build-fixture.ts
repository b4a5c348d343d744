// Apps and podspecs for the tests of the `build/` rules.

import type { Settings } from "../base/settings/settings.js";
import { POD } from "../rules/build/example-pod.js";
import type { XcodeProjectSketch } from "../rules/example.js";
import type { FixtureOptions } from "./fixture.js";
import type { MemoryFiles } from "./memory-project.js";
import { specRepo } from "./spec-repo.js";
import { xcodeProject } from "./xcode-project.js";

interface Surroundings {
  /** These pods are published, each with what sets it apart from an Objective-C pod for iOS 15. */
  readonly pods?: Readonly<Record<string, object>>;
  readonly targets?: XcodeProjectSketch;
  readonly files?: MemoryFiles;
  readonly settings?: Partial<Settings>;
}

/** Returns the options for checking /Podfile with one rule. */
export function inApp(
  code: string,
  { pods = {}, targets = { App: {} }, files, settings }: Surroundings,
): FixtureOptions {
  const specs = Object.fromEntries(Object.entries(pods).map(([name, json]) => [name, { ...POD, ...json }]));
  return {
    only: `build/${code}`,
    settings,
    files: { ...specRepo(specs), ...xcodeProject("/App.xcodeproj", targets), ...files },
  };
}

/** Returns the options for checking /kit/Kit.podspec with one rule. `sources` are empty files in /kit/Sources. */
export function inLibrary(
  code: string,
  sources: readonly string[],
  others: Surroundings = {},
): FixtureOptions {
  const files = Object.fromEntries(sources.map((name) => [`/kit/Sources/${name}`, ""]));
  return { ...inApp(code, { ...others, files: { ...files, ...others.files } }), path: "/kit/Kit.podspec" };
}

/** Returns a Podfile for iOS 15 whose target App has the lines. They keep their columns. */
export function podfileWith(lines: string, after = ""): string {
  return `platform :ios, '15.0'\ntarget 'App' do\n${lines.replace(/^\n|\n$/g, "")}\nend\n${after}`;
}

/** Returns a `post_install` that runs the line for each `config` of each target of the Pods project. */
export function hookWith(line: string): string {
  const configurations = "installer.pods_project.targets.flat_map(&:build_configurations)";
  return `post_install do |installer|\n${configurations}.each do |config|\n${line}\nend\nend\n`;
}

/** Returns a `post_install` that assigns a setting on each target of the Pods project. */
export function hookSetting(key: string, value: string): string {
  return hookWith(`config.build_settings['${key}'] = ${value}`);
}

/** This hook hands the installer to code that podls cannot read. */
export const UNREAD_HOOK = "require 'acme'\npost_install { |installer| Acme.patch(installer) }\n";
