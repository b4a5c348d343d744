// Without its colon a symbol is a name, which Ruby looks for among variables and methods.

import { replace } from "../base/text/span.js";
import type { Body, Node } from "../ruby/syntax/tree.js";
import { nodesAt } from "../ruby/syntax/walk.js";
import { DIRECTIVES } from "../schema/podfile/index.js";
import { attributeNamed, PLATFORM_ATTRIBUTE } from "../schema/podspec/index.js";
import type { Shape } from "../schema/types.js";
import type { Finding } from "./rule.js";

/** Explains a bare name that stands where a directive or attribute takes the symbol of that name. */
export function missingColon(body: Body, node: Node | undefined): Omit<Finding, "at"> | undefined {
  if (node?.kind !== "identifier") return undefined;
  const path = nodesAt(body, node.start);
  const outer = path.slice(0, Math.max(0, path.indexOf(node)));
  const parent = outer.at(-1);
  // In the shorthand `git:`, the name is both key and value.
  if (parent?.kind === "pair" && parent.style === "colon" && parent.key.start === node.start)
    return undefined;

  const owner = outer.findLast(({ kind }) => kind !== "pair" && kind !== "hash" && kind !== "array");
  const shapes = shapesOf(owner).flatMap((shape): Shape[] => [shape, ...(shape.keys ?? [])]);
  const isKey = parent?.kind === "pair" && parent.key === node;
  const symbols = shapes.flatMap((shape) => (isKey ? shape.keys : symbolChoices(shape)) ?? []);
  const meant = symbols.find(({ name }) => name === node.name.toLowerCase());
  if (!meant) return undefined;

  const symbol = `:${meant.name}`;
  return {
    message: `${node.name} needs a colon before it. Write ${symbol}.`,
    fixes: [{ title: `Change to ${symbol}`, edits: [replace(node, symbol)], safe: true }],
  };
}

/** Returns what a directive's arguments or an attribute's value may be. */
function shapesOf(owner: Node | undefined): readonly Shape[] {
  if (owner?.kind === "call") return owner.receiver ? [] : (DIRECTIVES.get(owner.name)?.parameters ?? []);
  if (owner?.kind !== "assignment" || owner.target.kind !== "call") return [];
  const { name } = owner.target;
  const attribute = name === PLATFORM_ATTRIBUTE.name ? PLATFORM_ATTRIBUTE : attributeNamed(name);
  return attribute ? [attribute] : [];
}

function symbolChoices({ types, choices }: Shape): Shape["choices"] {
  return types.includes("symbol") || types.includes("hash") ? choices : undefined;
}
