import type { Span } from "../../base/text/span.js";

/** An outline is as much of YAML as a lockfile needs. Every scalar is text, so that 1.10 stays 1.10. */
export type Outline = Scalar | List | Mapping;

/** The span leaves out any quotes. */
export interface Scalar extends Span {
  readonly kind: "scalar";
  readonly text: string;
}

export interface List {
  readonly kind: "list";
  readonly items: readonly Outline[];
}

export interface Mapping {
  readonly kind: "mapping";
  readonly pairs: readonly Pair[];
}

export interface Pair {
  readonly key: Scalar;
  readonly value: Outline | undefined;
}

export function itemsOf(outline: Outline | undefined): readonly Outline[] {
  return outline?.kind === "list" ? outline.items : [];
}

export function pairsOf(outline: Outline | undefined): readonly Pair[] {
  return outline?.kind === "mapping" ? outline.pairs : [];
}

export function scalarsOf(outline: Outline | undefined): Scalar[] {
  return itemsOf(outline).filter((item) => item.kind === "scalar");
}
