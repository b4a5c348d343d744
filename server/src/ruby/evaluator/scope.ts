import type { Body, Node, RubyFile } from "../syntax/tree.js";
import { childrenOf } from "../syntax/walk.js";
import type { RubyModule, Table } from "../values/object.js";
import type { Proc, Value } from "../values/value.js";

export interface Scope {
  readonly file: RubyFile;
  readonly body: Body;
  readonly locals: Table;
  /** This is the scope whose variables a block also sees. */
  readonly outer?: Scope;
  readonly self: Value;
  /** This is where `def` puts methods. */
  readonly methods: Table;
  /** These are the `module` and `class` blocks around the code, innermost first. */
  readonly modules: readonly RubyModule[];
  /** The running method, with what it was given, for `super`. */
  readonly method?: RunningMethod;
  /** This is the block given to the running method. */
  readonly block?: Value;
  /** These identify what each jump leaves. Only their identity matters. */
  readonly exits: { readonly return: object; readonly next?: object; readonly break?: object };
}

export interface RunningMethod {
  readonly proc: Proc;
  readonly name: string;
  readonly args: readonly Value[] | undefined;
}

/** Returns the table that holds a local variable. */
export function tableOfLocal(scope: Scope | undefined, name: string): Table | undefined {
  while (scope && !scope.locals.has(name)) scope = scope.outer;
  return scope?.locals;
}

/** Ruby makes a variable, as nil, wherever it has read an assignment, even one that never runs. */
export function isDeclaredBefore(scope: Scope | undefined, name: string, offset: number): boolean {
  for (; scope; scope = scope.outer) {
    if ((declarationsIn(scope.body).get(name) ?? Infinity) < offset) return true;
  }
  return false;
}

export function visibleLocals(scope: Scope | undefined): string[] {
  return scope ? [...scope.locals.keys(), ...visibleLocals(scope.outer)] : [];
}

const declarations = new WeakMap<Body, Map<string, number>>();

function declarationsIn(body: Body): Map<string, number> {
  let found = declarations.get(body);
  if (!found) {
    declarations.set(body, (found = new Map()));
    for (const node of body) collect(node, found);
  }
  return found;
}

function collect(node: Node, found: Map<string, number>): void {
  if (node.kind === "block" || node.kind === "def" || node.kind === "module") return;
  if (node.kind === "assignment" || node.kind === "for") declare(node.target, found);
  if (node.kind === "begin") for (const { target } of node.rescues) if (target) declare(target, found);
  for (const child of childrenOf(node)) collect(child, found);
}

function declare(target: Node, found: Map<string, number>): void {
  if (target.kind === "identifier" && !found.has(target.name)) found.set(target.name, target.start);
  if (target.kind === "targets") for (const item of target.items) declare(item, found);
  if (target.kind === "splat" && target.value) declare(target.value, found);
}
