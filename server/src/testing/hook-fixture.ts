// A small app in which hooks can run.

import { type InstalledProject, installedProjectAt } from "../hooks/index.js";
import { Fixture, type FixtureOptions } from "./fixture.js";
import { specRepo } from "./spec-repo.js";
import { xcodeProject } from "./xcode-project.js";

const POD = { version: "1.0.0", summary: "A pod.", source_files: "*.{h,m}" };

const SPECS = {
  Logger: { ...POD, platforms: { ios: "12.0" } },
  Charts: {
    ...POD,
    platforms: { ios: "15.0" },
    source_files: "*.swift",
    swift_versions: ["4.2", "5.0"],
    resource_bundles: { Images: ["*.png"] },
    pod_target_xcconfig: { GCC_PREPROCESSOR_DEFINITIONS: "CHARTS_THREADS=1" },
  },
  Crypto: { ...POD, platforms: { ios: "12.0" }, compiler_flags: "-DFAST -GCC_WARN_INHIBIT_ALL_WARNINGS" },
  Uploader: { ...POD, platforms: { ios: "12.0" }, dependencies: { Logger: [] } },
  Binary: {
    version: "1.0.0",
    summary: "A pod.",
    platforms: { ios: "13.0" },
    vendored_frameworks: "B.xcframework",
  },
};

/** It has the Xcode project App, and publishes Logger, the Swift pod Charts, Crypto, Uploader, which needs Logger, and Binary, which has no sources. */
export const HOOK_APP: FixtureOptions = {
  files: {
    ...specRepo(SPECS),
    ...xcodeProject("/App.xcodeproj", {
      App: { debug: { SWIFT_VERSION: "5.0" }, release: { SWIFT_VERSION: "5.0" } },
    }),
  },
};

/** A Podfile whose target has these pods, followed by the code. */
export function withPods(pods: readonly string[], code: string): string {
  const lines = pods.map((name) => `  pod '${name}'\n`).join("");
  return `platform :ios, '15.0'\ntarget 'App' do\n${lines}end\n${code.replace(/^\n/, "")}`;
}

/** The same, with a `post_install` that runs the lines for each `config` of each `target`. They keep their columns. */
export function inEachConfiguration(pods: readonly string[], lines: string): string {
  const loops =
    "installer.pods_project.targets.each do |target|\ntarget.build_configurations.each do |config|";
  return withPods(
    pods,
    `post_install do |installer|\n${loops}\n${lines.replace(/^\n|\n$/g, "")}\nend\nend\nend\n`,
  );
}

export async function installed(text: string, options = HOOK_APP): Promise<InstalledProject> {
  const { store, main } = new Fixture(options, text);
  const result = await store.settle((project) => installedProjectAt(project, main.path));
  if (!result) throw new Error("The Podfile cannot be installed.");
  return result;
}
