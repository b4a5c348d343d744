// DSL calls as evaluation saw them: what rules and features read.

import { encloses, locate, type Location } from "../base/text/span.js";
import type { Reach } from "../ruby/evaluator/evaluation.js";
import type { Invocation } from "../ruby/evaluator/invocation.js";
import type { Node, Pair } from "../ruby/syntax/tree.js";
import { snapshot, unknownIn } from "../ruby/values/deep.js";
import { scalarText } from "../ruby/values/text.js";
import { nameOf, type Value } from "../ruby/values/value.js";

/** One call. A line in a loop or a helper gives a statement each time it runs. All locations lie in the manifest. */
export interface Statement {
  /** A writer's ends in `=`. */
  readonly name: string;
  /** The name; for a call in another file, the call in the manifest that led there. */
  readonly at: Location;
  /** A call, a bare name or an assignment. Absent if it lies in another file, or in JSON. */
  readonly node?: Node;
  readonly args: readonly LocatedValue[];
  /** Then the number of arguments is unknown. */
  readonly hasUnknownSplat?: boolean;
  readonly hasBlock?: boolean;
  readonly reach: Reach;
  /** It runs only because an environment variable is unset or a probed file is absent. */
  readonly isAssumed?: boolean;
}

/** A value where it is used. The value is a snapshot, so it is safe to recurse over. */
export interface LocatedValue {
  readonly value: Value;
  /** The argument, or the part of it that spells the value. */
  readonly at: Location;
  /** The expression at `at`, where there is one. */
  readonly node?: Node;
}

/** An entry of a hash. */
export interface LocatedEntry {
  /** The text of a symbol or string key. */
  readonly name: string | undefined;
  readonly key: LocatedValue;
  readonly value: LocatedValue;
  /** Set if the entry is spelt in the manifest, be it in the call or in a variable. */
  readonly pair?: Pair;
}

/** For all that rules will do with it. A megabyte of pod lines still fits the budget. */
const STEPS_PER_STATEMENT = 12;

export function statementOf(call: Invocation): Statement {
  const { run, scope, name, at, hasUnknownSplat } = call;
  run.budget.spend(STEPS_PER_STATEMENT);
  const isHere = scope.file === run.file;
  const args = call.args.map((arg, index): LocatedValue => {
    const node = isHere ? call.argumentNodes?.[index] : undefined;
    // Nothing else holds a string that is written in place, so nothing can change it.
    if (node?.kind === "string" && arg.literal === node && arg.origin && !name.endsWith("="))
      return { value: arg, at: arg.origin, node };
    return { value: call.snapshot(arg), at: node ? locate(at.path, node) : at, node };
  });
  return {
    name,
    at,
    node: isHere ? call.node : undefined,
    args,
    hasUnknownSplat,
    hasBlock: !!call.block,
    reach: run.reach,
    isAssumed: run.isAssuming,
  };
}

/** A string in quotes, or a heredoc, right where it is used. */
export function isQuoted({ value, node }: LocatedValue): boolean {
  return value.kind === "string" && node?.kind === "string";
}

/** The arguments after a `dependency` line's name, without its options. */
export function requirementsOf({ args }: Statement): readonly LocatedValue[] {
  return args.slice(1).filter(({ value }) => value.kind !== "hash");
}

/** Why the statement's part in the model is unknown, if it is. */
export function doubtAbout({ args, reach }: Statement): string | undefined {
  if (reach !== "taken") return "podls cannot tell whether this line runs";
  const doubtful = args.find(({ value }) => unknownIn(value));
  return doubtful && unknownIn(doubtful.value)?.reason;
}

/** A branch may be visited as skipped, and then be taken in a later round of a loop. */
export function withoutRetaken<T extends Statement>(statements: readonly T[]): readonly T[] {
  if (statements.every(({ reach }) => reach !== "skipped")) return statements;
  const reached = new Set(statements.filter(({ reach }) => reach !== "skipped").map(({ node }) => node));
  return statements.filter(({ reach, node }) => reach !== "skipped" || !node || !reached.has(node));
}

/** The node in the manifest that spells just this value, so that a fix can rewrite it. */
export function literalOf({ value, at }: LocatedValue): Node | undefined {
  return value.origin?.path === at.path ? value.literal : undefined;
}

/** The `to_s` of a string, symbol, number or version. Undefined for nil and for what is unknown. */
export function textOf(written: LocatedValue | undefined): string | undefined {
  return written?.value.kind === "nil" ? undefined : scalarText(written?.value);
}

/** Undefined for anything but `true` or `false`. */
export function flagOf(written: LocatedValue | undefined): boolean | undefined {
  return written?.value.kind === "boolean" ? written.value.value : undefined;
}

/** The items of a list, flattened and without nil; any other value stands for itself. */
export function itemsOf(written: LocatedValue | undefined): LocatedValue[] {
  if (!written || written.value.kind === "nil") return [];
  if (written.value.kind !== "array") return [written];
  const { value, node } = written;
  const nodes = node?.kind === "array" && node.items.length === value.items.length ? node.items : [];
  return value.items.flatMap((item, index) => itemsOf(partOf(written, item, nodes[index])));
}

/** Empty for anything but a hash. */
export function entriesOf(written: LocatedValue | undefined): LocatedEntry[] {
  if (written?.value.kind !== "hash") return [];
  return [...written.value.entries.values()].map(({ key, value, pair }) => {
    const own = pair && key.origin?.path === written.at.path && encloses(pair, key.origin) ? pair : undefined;
    const inPlace = own && encloses(written.at, own) ? own : undefined;
    return {
      name: nameOf(key),
      key: partOf(written, key, inPlace?.key),
      value: partOf(written, value, inPlace?.value),
      pair: own,
    };
  });
}

export function entryNamed(written: LocatedValue | undefined, name: string): LocatedEntry | undefined {
  return entriesOf(written).find((entry) => entry.name === name);
}

/** A value that has no statement, such as one that a script stored by other means. */
export function locatedValue(value: Value, at: Location): LocatedValue {
  return partOf({ value, at }, snapshot(value), undefined);
}

function partOf(whole: LocatedValue, value: Value, node: Node | undefined): LocatedValue {
  const part = whole.value.assumed && value.kind === "string" ? { ...value, assumed: true } : value;
  if (node) return { value: part, at: locate(whole.at.path, node), node };
  const { origin } = value;
  const isInside = origin?.path === whole.at.path && encloses(whole.at, origin);
  return isInside ? { value: part, at: origin, node: value.literal } : { value: part, at: whole.at };
}
