// Finds Ruby's local variables, from the syntax alone.

import { memoizeWeak } from "../../base/memo.js";
import type { Span } from "../../base/text/span.js";
import type { Body, Node, Parameter, RubyFile } from "../../ruby/syntax/tree.js";
import { childrenOf } from "../../ruby/syntax/walk.js";

export interface Binding {
  readonly name: string;
  /** This is the parameter, or the first assignment. */
  readonly definition: Span;
  /** The definition comes first. */
  readonly occurrences: Span[];
  /** This is the block or method that it belongs to, less any method inside, or the whole file. */
  readonly scope: Span;
  /** Callers spell its name, so it cannot be renamed here alone. */
  readonly isKeyword: boolean;
}

interface Frame {
  readonly span: Span;
  readonly own: Map<string, Binding>;
  readonly outer?: Frame;
}

export const bindingsOf = memoizeWeak<RubyFile, readonly Binding[]>(collect);

export function bindingAt(file: RubyFile, { start }: Span): Binding | undefined {
  return bindingsOf(file).find(({ occurrences }) => occurrences.some((each) => each.start === start));
}

/** Returns the variables visible at an offset. `enclosing` holds the nodes around it. */
export function bindingsVisibleAt(file: RubyFile, enclosing: readonly Node[], offset: number): Binding[] {
  const wall = enclosing.findLast(({ kind }) => kind === "def" || kind === "module")?.start ?? 0;
  return bindingsOf(file).filter(
    ({ scope, definition }) => scope.start >= wall && definition.end < offset && offset <= scope.end,
  );
}

function collect({ body, text }: RubyFile): Binding[] {
  const bindings: Binding[] = [];
  const find = (frame: Frame | undefined, name: string): Binding | undefined =>
    frame && (frame.own.get(name) ?? find(frame.outer, name));
  const declare = (frame: Frame, name: string, definition: Span, isKeyword = false): void => {
    const binding = { name, definition, occurrences: [definition], scope: frame.span, isKeyword };
    frame.own.set(name, binding);
    bindings.push(binding);
  };
  const declareParameter = (frame: Frame, parameter: Parameter): void => {
    if (parameter.name) declare(frame, parameter.name, parameter, parameter.role === "keyword");
    for (const member of parameter.members ?? []) declareParameter(frame, member);
  };
  const assign = (frame: Frame, target: Node | undefined): void => {
    if (target?.kind === "identifier" && !find(frame, target.name)) declare(frame, target.name, target);
    else if (target?.kind === "targets" || target?.kind === "splat")
      for (const item of childrenOf(target)) assign(frame, item);
  };
  const visit = (frame: Frame, nodes: Body): void => {
    for (const node of nodes) {
      if (node.kind === "assignment" || node.kind === "for") assign(frame, node.target);
      if (node.kind === "begin") for (const { target } of node.rescues) assign(frame, target);
      const binding = node.kind === "identifier" ? find(frame, node.name) : undefined;
      if (binding && binding.definition !== node && binding.definition.start <= node.start)
        binding.occurrences.push(node);

      if (node.kind !== "block" && node.kind !== "def" && node.kind !== "module") {
        visit(frame, childrenOf(node));
        continue;
      }
      const inner: Frame = { span: node, own: new Map(), outer: node.kind === "block" ? frame : undefined };
      if (node.kind !== "module") for (const parameter of node.parameters) declareParameter(inner, parameter);
      const owner = node.kind === "def" ? node.owner : undefined;
      visit(frame, owner ? [owner] : []);
      visit(
        inner,
        childrenOf(node).filter((child) => child !== owner),
      );
    }
  };
  visit({ span: { start: 0, end: text.length }, own: new Map() }, body);
  return bindings;
}
