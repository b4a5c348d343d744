// The examples of rules run in this small project.

import { fileKindOf } from "../base/file-kind.js";
import { Store } from "../base/query/store.js";
import { type Diagnostic, diagnosticsOf } from "../rules/check.js";
import { dedent, filesOfHalf, isDescribed } from "../rules/example-text.js";
import type { Example, ExampleFiles, Specs } from "../rules/example.js";
import type { Rule } from "../rules/rule.js";
import { type MemoryFiles, memoryHost } from "./memory-project.js";
import { completePodspec } from "./podspec-fixture.js";
import { specRepo } from "./spec-repo.js";
import { xcodeProject } from "./xcode-project.js";

export type Half = "wrong" | "right";

const ROOT = "/app";

const SPECS: Specs = {
  Logger: ["1.0.0", "1.2.0", "2.0.0"],
  Networking: ["4.9.0", "5.8.0"].map((version) => ({
    version,
    subspecs: [{ name: "Core" }, { name: "Images" }],
  })),
  Analytics: { version: "3.1.0", dependencies: { Logger: ["~> 1.0"] } },
};

const STANDARD_FILES: ExampleFiles = {
  Podfile: "pod 'Logger'",
  "App.xcodeproj": { App: {} },
  "Kit/Kit.podspec": "",
  "Kit/LICENSE": "MIT",
  "Kit/Sources/Kit.m": "",
};

/** Returns what all rules report in the files of one half of a rule's example. */
export function diagnosticsOfExample(rule: Rule, example: Example, half: Half): Promise<Diagnostic[]> {
  const own = { ...example.files, ...filesOfHalf(rule, example[half]) };
  const files = {
    ...specRepo({ ...SPECS, ...example.specs }),
    ...Object.fromEntries(
      Object.entries(example.otherRepos ?? {}).flatMap(([url, specs]) =>
        Object.entries(specRepo(specs, { url })),
      ),
    ),
    ...materialize({ ...STANDARD_FILES, ...own }),
  };
  const paths = [...new Set([...Object.keys(own), "Podfile"])].map((path) => `${ROOT}/${path}`);
  const contents = Object.fromEntries(
    Object.entries(own).flatMap(([name, file]) =>
      isDescribed(file) ? [[`${ROOT}/${name}`, file.content]] : [],
    ),
  );
  const store = new Store(memoryHost(files, { settings: example.settings, contents }));
  return store.settle((project) =>
    paths.filter((path) => path in files).flatMap((path) => diagnosticsOf(project, path)),
  );
}

function materialize(files: ExampleFiles): MemoryFiles {
  const result: MemoryFiles = {};
  for (const [name, content] of Object.entries(files)) {
    const path = `${ROOT}/${name}`;
    if (typeof content === "string") result[path] = complete(path, dedent(content));
    else if (isDescribed(content)) result[path] = "";
    else Object.assign(result, xcodeProject(path, content));
  }
  return result;
}

function complete(path: string, text: string): string {
  if (path.endsWith(".php") && !text.includes("<?php")) return `#!/usr/bin/env pogo\n<?php\n${text}\n`;
  const kind = fileKindOf(path, () => text);
  if (kind === "podspec" && !text.includes("Pod::Spec")) return completePodspec(text);
  if (kind !== "podfile") return text && `${text}\n`;
  const platform = /\bplatform\b/.test(text) ? "" : "platform :ios, '15.0'\n";
  const target = /^\s*(abstract_)?target\b/m.test(text) ? "" : "target 'App'\n";
  return `${platform}${text}\n${target}`;
}
