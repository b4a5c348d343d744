// The results of Ruby expressions. A value is known, with the place it was written, or unknown, with a reason.

import type { Location } from "../../base/text/span.js";
import type { Scope } from "../evaluator/scope.js";
import type { Block, Def, Node, Pair } from "../syntax/tree.js";
import type { RubyObject } from "./object.js";

export type Value =
  | NilValue
  | BooleanValue
  | NumberValue
  | StringValue
  | SymbolValue
  | ArrayValue
  | HashValue
  | RangeValue
  | RegexpValue
  | Proc
  | RubyObject
  | Unknown;

export interface Provenance {
  /** This is the literal, or the expression that computed the value. It may be in another file. */
  origin?: Location;
  /** It is set while the value is just what this node spells, so that a fix may rewrite it. */
  literal?: Node;
  /** It is so only because an environment variable is unset or a probed file is absent. */
  assumed?: boolean;
}

/** Can change in place. `generation` tells whether it is older than a branch that must be undone. */
export interface Mutable {
  readonly generation: number;
}

export interface NilValue extends Provenance {
  readonly kind: "nil";
}

export interface BooleanValue extends Provenance {
  readonly kind: "boolean";
  readonly value: boolean;
}

export interface NumberValue extends Provenance {
  readonly kind: "integer" | "float";
  readonly value: number;
}

export interface StringValue extends Provenance, Mutable {
  readonly kind: "string";
  text: string;
  /** This names the file of which this is the whole text, so that parsing it can keep positions. */
  contentsOf?: string;
}

export interface SymbolValue extends Provenance {
  readonly kind: "symbol";
  readonly text: string;
}

export interface ArrayValue extends Provenance, Mutable {
  readonly kind: "array";
  items: Value[];
}

export interface HashValue extends Provenance, Mutable {
  readonly kind: "hash";
  /** They are keyed by `keyOf(entry.key)`. */
  entries: Map<string, Entry>;
  /** This is what `Hash.new(x)` returns for a missing key. */
  fallback?: Value;
}

export interface Entry {
  readonly key: Value;
  readonly value: Value;
  /** This is where the entry was written, in the file of the key's origin. */
  readonly pair?: Pair;
  /** It was set in a branch that may not have run. The value is then unknown. */
  readonly maybe?: boolean;
}

export interface RangeValue extends Provenance {
  readonly kind: "range";
  readonly from: number | undefined;
  readonly to: number | undefined;
  readonly exclusive: boolean;
}

export interface RegexpValue extends Provenance {
  readonly kind: "regexp";
  readonly source: string;
  readonly flags: string;
}

/** A proc is a block, a lambda or a method. */
export interface Proc extends Provenance {
  readonly kind: "proc";
  readonly node: Block | Def;
  readonly scope: Scope;
  /** A lambda checks its arguments, and `return` leaves only the lambda. */
  readonly isLambda: boolean;
  /** This is what `break` leaves: the call that was given this block. */
  readonly owner?: object;
}

export interface Unknown extends Provenance {
  readonly kind: "unknown";
  /** It completes "podls cannot tell, because …". */
  readonly reason: string;
}

let generations = 0;

export function nextGeneration(): number {
  return ++generations;
}

export const NIL: NilValue = Object.freeze({ kind: "nil" });

export function boolean(value: boolean): BooleanValue {
  return { kind: "boolean", value };
}

export function integer(value: number): NumberValue {
  return { kind: "integer", value };
}

export function float(value: number): NumberValue {
  return { kind: "float", value };
}

export function string(text: string): StringValue {
  return { kind: "string", text, generation: nextGeneration() };
}

export function symbol(text: string): SymbolValue {
  return { kind: "symbol", text };
}

export function array(items: Value[]): ArrayValue {
  return { kind: "array", items, generation: nextGeneration() };
}

export function strings(texts: readonly string[]): ArrayValue {
  return array(texts.map(string));
}

export function unknown(reason: string, origin?: Location): Unknown {
  return { kind: "unknown", reason, origin };
}

export function isTruthy(value: Exclude<Value, Unknown>): boolean {
  return value.kind === "boolean" ? value.value : value.kind !== "nil";
}

export function isNumber(value: Value): value is NumberValue {
  return value.kind === "integer" || value.kind === "float";
}

/** Returns the text of a string or symbol. */
export function nameOf(value: Value | undefined): string | undefined {
  return value?.kind === "string" || value?.kind === "symbol" ? value.text : undefined;
}

/** Marks a value as assumed. One that can change is marked in place, since a copy would miss later changes. */
export function asAssumed(value: Value): Value {
  if (value.assumed) return value;
  if (value.kind === "object") return value.asAssumed();
  return isMutable(value) ? Object.assign(value, { assumed: true }) : { ...value, assumed: true };
}

/** A part of an assumed list or hash is assumed too. */
export function takenFrom(whole: Value | undefined, part: Value): Value {
  return whole?.assumed ? asAssumed(part) : part;
}

export function isMutable(value: Value): value is StringValue | ArrayValue | HashValue {
  return value.kind === "string" || value.kind === "array" || value.kind === "hash";
}

export function isShared(value: Value): value is ArrayValue | HashValue | RubyObject {
  return value.kind === "array" || value.kind === "hash" || value.kind === "object";
}

/** Returns Ruby's name for the value's class. */
export function classOf(value: Exclude<Value, Unknown>): string {
  if (value.kind === "object") return value.className;
  if (value.kind === "boolean") return value.value ? "TrueClass" : "FalseClass";
  return CLASS_NAMES[value.kind];
}

const CLASS_NAMES = {
  nil: "NilClass",
  string: "String",
  symbol: "Symbol",
  integer: "Integer",
  float: "Float",
  array: "Array",
  hash: "Hash",
  range: "Range",
  regexp: "Regexp",
  proc: "Proc",
};

/** Thrown by a built-in method that meets something it cannot work out. The call then returns `value`. */
export class Unknowable {
  readonly value: Unknown;

  constructor(cause: Unknown | string) {
    this.value = typeof cause === "string" ? unknown(cause) : cause;
  }
}
