// The fixes of the `build/` rules. Each is offered only after the edited file has been evaluated again.

import type { Project } from "../../base/query/project.js";
import { applyEdits, insert, type TextEdit } from "../../base/text/span.js";
import type { EditFix, Fix } from "../../edits/fix.js";
import { appendToBlock, hookBlocksOf } from "../../edits/hook.js";
import { indentationUnit, preferredQuote, quoted } from "../../edits/ruby.js";
import { type InstalledTarget, installedProjectWith } from "../../hooks/index.js";
import { evaluatePodfile, type Podfile } from "../../manifests/podfile/index.js";
import { evaluatePodspec, type Podspec } from "../../manifests/podspec/index.js";
import { parseRuby } from "../../ruby/syntax/parser.js";
import type { App } from "./app.js";

/** Returns lines of Ruby, indented by two spaces for each level. `quote` makes a string in the file's style. */
export type HookCode = (installer: string, quote: (text: string) => string) => string[];

/** Adds code at the end of `post_install`, or else in a new hook, since CocoaPods allows only one. */
export function addToPostInstall(podfile: Podfile, code: HookCode): TextEdit[] {
  const { text, directives } = podfile;
  const unit = indentationUnit(text);
  const linesWith = (installer: string): string[] =>
    code(installer, (content) => quoted(content, preferredQuote(text))).map((line) =>
      line.replace(/^ +/, (spaces) => unit.repeat(spaces.length / 2)),
    );
  if (!directives.some(({ name }) => name === "post_install")) {
    const hook = ["post_install do |installer|", ...linesWith("installer").map((line) => unit + line), "end"];
    const gap = /\n\r?\n$/.test(text) ? "" : text.endsWith("\n") ? "\n" : "\n\n";
    return [insert(text.length, `${gap}${hook.join("\n")}\n`)];
  }
  const blocks = new Set(
    hookBlocksOf(podfile).flatMap(({ name, block }) => (name === "post_install" ? block : [])),
  );
  const [block, ...others] = blocks;
  const installer = block?.parameters[0]?.name;
  const edit = block && installer && others.length === 0 && appendToBlock(text, block, linesWith(installer));
  return edit ? [edit] : [];
}

/** Offers a change to the hooks if they still run through, and then leave each of the targets fixed. */
export function hookFix(
  project: Project,
  { manifest }: App,
  fix: EditFix,
  targets: readonly InstalledTarget[],
  isFixed: (target: InstalledTarget) => boolean,
): Fix[] {
  if (fix.edits.length === 0) return [];
  const after = installedProjectWith(project, manifest.path, applyEdits(manifest.text, fix.edits));
  if (!after || after.hooks.failures.some(({ reach }) => reach === "taken")) return [];
  const wanted = new Set(targets.map(identityOf));
  const edited = after.targets.filter((target) => wanted.has(identityOf(target)));
  return edited.length >= wanted.size && edited.every(isFixed) ? [fix] : [];
}

export function podfileFix(
  project: Project,
  { path, text }: Podfile,
  fix: EditFix,
  isFixed: (podfile: Podfile) => boolean,
): Fix[] {
  const file = parseRuby(path, applyEdits(text, fix.edits));
  const isUsable = fix.edits.length > 0 && file.problems.length === 0;
  return isUsable && isFixed(evaluatePodfile(project, file)) ? [fix] : [];
}

export function podspecFix(
  project: Project,
  { path, text, evaluation }: Podspec,
  fix: EditFix,
  isFixed: (podspec: Podspec) => boolean,
): Fix[] {
  if (!evaluation || fix.edits.length === 0) return [];
  const file = parseRuby(path, applyEdits(text, fix.edits));
  return file.problems.length === 0 && isFixed(evaluatePodspec(project, file)) ? [fix] : [];
}

function identityOf({ kind, name, pod }: InstalledTarget): string {
  return [kind, name, pod?.podName, pod?.platform?.name].join();
}
