// A rule's example as the rule reference and `podls explain` show it.

import type { FileKind } from "../base/file-kind.js";
import { listOf } from "../base/text/words.js";
import type { DescribedFile, Example, ExampleFiles, XcodeTargetSketch } from "./example.js";
import type { Rule } from "./rule.js";

/** A block is a paragraph of Markdown, or the text of a file. */
export type ExampleBlock = string | { readonly path: string; readonly text: string };

/** An example that names no file goes here, or else into the Podfile. */
const DEFAULT_PATHS: Partial<Record<FileKind, string>> = {
  podspec: "Kit/Kit.podspec",
  "podspec-json": "Kit/Kit.podspec.json",
  lockfile: "Podfile.lock",
  script: "tool.php",
  settings: ".podls.json",
};

export function exampleBlocks(rule: Rule): ExampleBlock[] {
  const { given, settings, files = {}, wrong, right } = rule.example;
  const half = (label: string, content: Example["wrong"]) =>
    fileBlocks(filesOfHalf(rule, content), (path) =>
      typeof content === "string" ? `${label}:` : `${label}, in \`${path}\`:`,
    );
  return [
    ...(given ? [given] : []),
    ...(settings ? [`With the settings \`${JSON.stringify(settings)}\`.`] : []),
    ...fileBlocks(files, (path) => `Given \`${path}\`:`),
    ...half("Wrong", wrong),
    ...half("Right", right),
  ];
}

export function filesOfHalf({ kinds: [kind = "podfile"] }: Rule, half: Example["wrong"]): ExampleFiles {
  return typeof half === "string" ? { [DEFAULT_PATHS[kind] ?? "Podfile"]: half } : half;
}

export function isDescribed(file: ExampleFiles[string]): file is DescribedFile {
  return typeof file !== "string" && typeof file.description === "string";
}

/** Removes the blank first and last line of a template literal, and the indentation that its lines share. */
export function dedent(text: string): string {
  const lines = text.replace(/^\n|\n *$/g, "").split("\n");
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/[^ ]/)));
  return lines.map((line) => line.slice(margin)).join("\n");
}

function fileBlocks(files: ExampleFiles, heading: (path: string) => string): ExampleBlock[] {
  return Object.entries(files).flatMap(([path, content]): ExampleBlock[] => {
    if (isDescribed(content)) return [heading(path), content.description];
    if (typeof content !== "string")
      return [heading(path), Object.entries(content).map(targetItem).join("\n")];
    return content === "" ? [] : [heading(path), { path, text: dedent(content) }];
  });
}

function targetItem([name, target]: [string, XcodeTargetSketch]): string {
  const phases = target.phases?.map((phase) =>
    phase.reads ? `${phase.name} (which reads \`${phase.reads}\`)` : phase.name,
  );
  const settings = Object.entries({
    Debug: target.debug,
    Release: target.release,
    ...target.configurations,
  }).flatMap(([configuration, values = {}]) =>
    Object.entries(values).map(([key, value]) => `sets \`${key} = ${value}\` in ${configuration}`),
  );
  const facts = [
    ...(target.embeds ? [`embeds ${listOf([...target.embeds])}`] : []),
    ...(target.xcconfig ? [`is based on \`${target.xcconfig}\``] : []),
    ...Object.entries(target.packages ?? {}).map(
      ([product, url]) => `links the product ${product} of \`${url}\``,
    ),
    ...(target.files ? [`has ${listOf(target.files)}`] : []),
    ...(phases ? [`runs ${phases.join(", then ")}`] : []),
    ...settings,
  ];
  const subject = `- The ${target.type ?? "application"} target ${name}`;
  return facts.length > 0 ? `${subject} ${listOf(facts)}.` : `${subject}.`;
}
