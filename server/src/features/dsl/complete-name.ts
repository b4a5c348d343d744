// Completes names without a receiver: directives, helpers, and what the file itself defines.

import { ancestors } from "../../base/paths.js";
import { isFile } from "../../base/query/project.js";
import type { Target } from "../../manifests/podfile/index.js";
import { isAbstract } from "../../manifests/podfile/inheritance.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { walk } from "../../ruby/syntax/walk.js";
import { describeDirective, describeFrameworkHelper, describeMethod } from "../../schema/describe.js";
import { FRAMEWORK_HELPERS, type FrameworkHelper } from "../../schema/frameworks/index.js";
import { DIRECTIVES } from "../../schema/podfile/index.js";
import type { Directive, Method } from "../../schema/types.js";
import { bindingsVisibleAt } from "../context/bindings.js";
import { declaredPlugins } from "../context/callee.js";
import { type Place, targetAround } from "../context/place.js";
import { wordAt } from "../context/typed-text.js";
import type { Completion } from "../feature.js";
import { templateFor } from "../templates/index.js";
import { startsInQuotes, stylerFor } from "./snippets.js";
import { compareUsage, USAGE } from "./usage.js";

export function completeName(place: Place): Completion[] {
  const { nodes, text, offset, evaluation, manifest } = place;
  const node = nodes.at(-1);
  const span = wordAt(text, offset);
  const isRenaming = node?.kind === "call" && span.start === node.nameSpan.start;
  const isName = !node || isRenaming || ["identifier", "broken", "constant"].includes(node.kind);
  if (!isName || text[span.start] === ":" || manifest.kind === "plugin") return [];

  const isStatement = startsStatement(nodes);
  // In an argument, the file's own names would bury what the schema offers.
  const own = isStatement || span.start < offset ? ownNames(place).map((item) => ({ ...item, span })) : [];
  const styled = stylerFor(text);
  const toItem = (method: Method, documentation: () => string): Completion => ({
    label: method.name,
    kind: "method",
    span,
    documentation,
    ...(isRenaming || !method.snippet
      ? {}
      : { insert: styled(method.snippet), isSnippet: true, continues: startsInQuotes(method.snippet) }),
  });
  const helpers = helpersInReach(place).filter(
    ({ effect }) => isStatement || (!effect && span.start < offset),
  );
  const helperItems = helpers.map((helper) => toItem(helper, () => describeFrameworkHelper(helper)));
  if (!isStatement) return [...own, ...helperItems];

  const isEmptyFile = evaluation.file.body.every((each) => each === node);
  const template = isEmptyFile ? templateFor(place, span) : [];
  if (manifest.kind !== "podfile" || isInHook(nodes)) return [...template, ...own, ...helperItems];
  const target = targetAround(place);
  const directives = [...DIRECTIVES.values()].filter((directive) => fits(directive, target, place));
  const done = new Set(
    directives
      .filter((directive) => directive.repeated !== "appends" && isGiven(directive, target, place))
      .map(({ name }) => name),
  );
  const methods = [
    ...directives.map((directive) => toItem(directive, () => describeDirective(directive))),
    ...declaredPlugins(manifest).flatMap((plugin) =>
      plugin.directives.map((each) => toItem(each, () => describeMethod(each, plugin))),
    ),
    ...helperItems,
  ].sort((a, b) => compareUsage(USAGE.directives, a.label, b.label));
  return [
    ...template,
    ...methods.filter(({ label }) => !done.has(label)),
    ...own,
    ...methods.filter(({ label }) => done.has(label)),
  ];
}

/** Tells whether the innermost node stands where a statement does. */
export function startsStatement(nodes: readonly Node[]): boolean {
  const [node, parent] = [nodes.at(-1), nodes.at(-2)];
  if (parent?.kind === "if" || parent?.kind === "while") return parent.condition !== node;
  if (parent?.kind === "case") return parent.subject !== node;
  return !parent || ["block", "def", "begin", "for", "module"].includes(parent.kind);
}

function fits(directive: Directive, target: Target | undefined, place: Place): boolean {
  const { name, scope, concreteOnly, repeated } = directive;
  if (name === "set_arc_compatibility_flag!") return false;
  if (!target) return scope !== "root";
  if ((scope === "root" && target.parent) || (scope === "nested" && !target.parent)) return false;
  if (concreteOnly && isAbstract(target)) return false;
  return repeated !== "raises" || !isGiven(directive, target, place);
}

function isGiven(
  { name, scope }: Directive,
  target: Target | undefined,
  { manifest, nodes }: Place,
): boolean {
  if (!target || manifest.kind !== "podfile") return false;
  const calls = scope === "global" ? manifest.directives : target.directives;
  return calls.some((each) => each.name === name && each.reach === "taken" && each.node !== nodes.at(-1));
}

function isInHook(nodes: readonly Node[]): boolean {
  return nodes.some(
    (node) =>
      node.kind === "call" && DIRECTIVES.get(node.name)?.isHook && node.block && nodes.includes(node.block),
  );
}

function helpersInReach({ manifest, project }: Place): FrameworkHelper[] {
  const frameworks = new Set<string>(manifest.scripts.map(({ framework }) => framework));
  const near = manifest.kind === "podspec" ? [...ancestors(manifest.directory)].slice(0, 2) : [];
  if (near.some((folder) => isFile(project, `${folder}/package.json`))) frameworks.add("react-native");
  return [...FRAMEWORK_HELPERS.values()].filter(
    ({ framework, usedIn }) => frameworks.has(framework) && usedIn.some((kind) => kind === manifest.kind),
  );
}

function ownNames({ evaluation: { file }, nodes, offset }: Place): Pick<Completion, "label" | "kind">[] {
  const names = new Map<string, Completion["kind"]>();
  for (const { name } of bindingsVisibleAt(file, nodes, offset)) names.set(name, "variable");
  walk(file.body).forEach((node) => {
    if (node.kind === "def") names.set(node.name, "method");
    const target = node.kind === "assignment" ? node.target : undefined;
    if (target?.kind === "constant" || target?.kind === "variable") names.set(target.name, "variable");
  });
  return [...names].map(([label, kind]) => ({ label, kind }));
}
