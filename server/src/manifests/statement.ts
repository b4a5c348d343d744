// Statements are DSL calls as evaluation saw them. Rules and features read these.

import { encloses, locate, type Location } from "../base/text/span.js";
import type { Reach } from "../ruby/evaluator/evaluation.js";
import type { Invocation } from "../ruby/evaluator/invocation.js";
import type { Node, Pair } from "../ruby/syntax/tree.js";
import { searchAssumed, snapshot, withoutAssumptions } from "../ruby/values/deep.js";
import { nameOf, type Value } from "../ruby/values/value.js";
import { isCertain, type Site, siteOf } from "./certainty.js";
import { presumedTextOf } from "./presumed.js";

/**
 * A statement is one call. A line in a loop or a helper gives a statement each time it runs. All locations are in the
 * manifest.
 */
export interface Statement {
  /** The name of a writer ends in `=`. */
  readonly name: string;
  /** This is the name or, for a call in another file, the call in the manifest that led there. */
  readonly at: Site;
  /** This is a call, a bare name or an assignment. It is absent in another file, and in JSON. */
  readonly node?: Node;
  readonly args: readonly LocatedValue[];
  /** A splat of an unknown value makes the number of arguments unknown. */
  readonly hasUnknownSplat?: boolean;
  readonly hasBlock?: boolean;
  readonly reach: Reach;
  /** It runs only because an environment variable is unset or a probed file is absent. */
  readonly isAssumed?: boolean;
}

/** This is a value where it is used. The value is a snapshot, so it is safe to recurse over. */
export interface LocatedValue {
  /** It may be unknown or assumed. Rules read it through `textOf`, `flagOf` and the functions of certainty.ts. */
  readonly value: Value;
  /** This is the argument, or the part of it that spells the value. */
  readonly at: Site;
  /** This is the expression at `at`, where there is one. */
  readonly node?: Node;
}

/** This is an entry of a hash. */
export interface LocatedEntry {
  /** This is the text of a symbol or string key. */
  readonly name: string | undefined;
  readonly key: LocatedValue;
  readonly value: LocatedValue;
  /** Set if the entry is spelled in the manifest, be it in the call or in a variable. */
  readonly pair?: Pair;
}

/** A statement pays for all that rules will do with it. A megabyte of pod lines still fits the budget. */
const STEPS_PER_STATEMENT = 12;

export function statementOf(call: Invocation): Statement {
  const { run, scope, name, at, hasUnknownSplat } = call;
  run.budget.spend(STEPS_PER_STATEMENT);
  const { reach } = run;
  const isHere = scope.file === run.file;
  const args = call.args.map((arg, index): LocatedValue => {
    const node = isHere ? call.argumentNodes?.[index] : undefined;
    // Nothing else holds a string that is written in place, so nothing can change it.
    if (node?.kind === "string" && arg.literal === node && arg.origin && !name.endsWith("="))
      return { value: arg, at: siteOf(arg.origin, reach, arg), node };
    // A followed install predicts what happens with just the variables of the `env` setting.
    const copy = call.snapshot(arg);
    const value = run.process.isWhole && searchAssumed(copy).isFound ? withoutAssumptions(copy) : copy;
    return { value, at: siteOf(node ? locate(at.path, node) : at, reach, value), node };
  });
  return {
    name,
    at: siteOf(at, reach),
    node: isHere ? call.node : undefined,
    args,
    hasUnknownSplat,
    hasBlock: !!call.block,
    reach,
    isAssumed: run.isAssuming,
  };
}

/** Tells whether a value is a quoted string or a heredoc, written right where it is used. */
export function isQuoted({ value, node }: LocatedValue): boolean {
  return value.kind === "string" && node?.kind === "string";
}

/** Returns the arguments after a `dependency` line's name, without its options. */
export function requirementsOf({ args }: Statement): readonly LocatedValue[] {
  return args.filter(({ value }, index) => index > 0 && value.kind !== "hash");
}

/** A branch may be visited as skipped, and then be taken in a later round of a loop. */
export function withoutRetaken<T extends Statement>(statements: readonly T[]): readonly T[] {
  if (statements.every(({ reach }) => reach !== "skipped")) return statements;
  const reached = new Set(statements.filter(({ reach }) => reach !== "skipped").map(({ node }) => node));
  return statements.filter(({ reach, node }) => reach !== "skipped" || !node || !reached.has(node));
}

/** Returns the node in the manifest that spells just this value, so that a fix can rewrite it. */
export function literalOf({ value, at }: LocatedValue): Node | undefined {
  return value.origin?.path === at.path ? value.literal : undefined;
}

/** The `to_s` of a string, symbol, number or version. Undefined for nil, and for what is not certain. */
export function textOf(written: LocatedValue | undefined): string | undefined {
  return written?.value.assumed ? undefined : presumedTextOf(written);
}

/** Undefined for anything but a certain `true` or `false`. */
export function flagOf(written: LocatedValue | undefined): boolean | undefined {
  return isCertain(written) && written?.value.kind === "boolean" ? written.value.value : undefined;
}

/** Returns the items of a list, flattened and without nil; any other value stands for itself. */
export function itemsOf(written: LocatedValue | undefined): LocatedValue[] {
  if (!written || written.value.kind === "nil") return [];
  if (written.value.kind !== "array") return [written];
  const { value, node } = written;
  const nodes = node?.kind === "array" && node.items.length === value.items.length ? node.items : [];
  return value.items.flatMap((item, index) => itemsOf(partOf(written, item, nodes[index])));
}

/** Returns the entries of a hash, or none for any other value. */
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

/** Locates a value that has no statement, such as one that a script stored by other means. */
export function locatedValue(value: Value, at: Location): LocatedValue {
  return partOf({ value, at }, snapshot(value), undefined);
}

/** The same place with another value, such as the one that is stored in the end. */
export function withValue({ at, node }: LocatedValue, value: Value): LocatedValue {
  return { value, at: siteOf(at, at.reach, value), node };
}

function partOf(whole: LocatedValue, value: Value, node: Node | undefined): LocatedValue {
  const { path, reach } = whole.at;
  // The snapshot's own parts stay unmarked, since others may share them.
  const part = !whole.value.assumed
    ? value
    : value.kind === "object"
      ? value.asAssumed()
      : { ...value, assumed: true };
  if (node) return { value: part, at: siteOf(locate(path, node), reach, part), node };
  const { origin } = value;
  const isInside = origin?.path === path && encloses(whole.at, origin);
  return isInside
    ? { value: part, at: siteOf(origin, reach, part), node: value.literal }
    : withValue({ value, at: whole.at }, part);
}
