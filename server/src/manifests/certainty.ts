// Decides what a finding may rest on. docs/architecture.md defines the terms, under "Certainty".

import { encloses, type Location } from "../base/text/span.js";
import type { Evaluation, Reach } from "../ruby/evaluator/evaluation.js";
import { nodesAt } from "../ruby/syntax/walk.js";
import { searchAssumed, unknownIn } from "../ruby/values/deep.js";
import { isTruthy, type Unknown, type Value } from "../ruby/values/value.js";
import type { LocatedValue, Statement } from "./statement.js";

/** The place of a statement or a value, with any doubt about it. A finding that is put there inherits the doubt. */
export interface Site extends Location {
  /** Absent from a plain location. */
  readonly reach?: Reach;
  /** The value there is unknown or assumed. */
  readonly isDoubtful?: boolean;
}

export type ValueKind = Exclude<Value, Unknown>["kind"];

/** The kind of a value, unless it is unknown or assumed. The parts of a list or hash may still be either. */
export function kindOf(written: LocatedValue | undefined): ValueKind | undefined {
  const value = written?.value;
  return !value || value.kind === "unknown" || value.assumed ? undefined : value.kind;
}

/** Whether the value is surely plain data, and of none of these kinds. An object may convert itself to any. */
export function isOtherThan(
  written: LocatedValue | undefined,
  ...kinds: ValueKind[]
): written is LocatedValue {
  const kind = kindOf(written);
  return kind !== undefined && kind !== "object" && !kinds.includes(kind);
}

/** Whether Ruby takes the value for true. Undefined if it is unknown or assumed. */
export function truthOf(written: LocatedValue | undefined): boolean | undefined {
  const value = written?.value;
  return !value || value.kind === "unknown" || value.assumed ? undefined : isTruthy(value);
}

export function isUnknown(written: LocatedValue | undefined): boolean {
  return written?.value.kind === "unknown";
}

export function isAssumed(written: LocatedValue | undefined): boolean {
  return written?.value.assumed === true;
}

/** Whether there is a value, and no part of it is unknown or assumed. */
export function isCertain(written: LocatedValue | undefined): boolean {
  const value = written?.value;
  if (!value || value.assumed) return false;
  if (value.kind !== "array" && value.kind !== "hash") return value.kind !== "unknown";
  return !unknownIn(value) && !searchAssumed(value).isFound;
}

/** Whether the statement is part of the model with just these arguments, so that it can be compared with others. */
export function isCertainCall({ reach, args }: Statement): boolean {
  return reach === "taken" && args.every(isCertain);
}

/** Whether the statement is also the same on every machine, so that it can be compared with a lockfile. */
export function isSameEverywhere(statement: Statement): boolean {
  return isCertainCall(statement) && !statement.isAssumed;
}

/** Why the model lacks the statement or a part of it, if it does. An assumed value is a part of the model. */
export function whyIncomplete({ args, reach }: Statement): string | undefined {
  if (reach !== "taken") return "podls cannot tell whether this line runs";
  return args.map(({ value }) => unknownIn(value)).find(Boolean)?.reason;
}

export function siteOf({ path, start, end }: Location, reach: Reach | undefined, value?: Value): Site {
  return { path, start, end, reach, isDoubtful: value?.kind === "unknown" || value?.assumed === true };
}

/** Works out the doubt about a plain location: that of a failure, or any piece of the file's syntax. */
export function siteIn(evaluation: Evaluation | undefined, at: Site): Site {
  if (!evaluation || at.reach) return at;
  const failure = evaluation.failures.find((each) => each.at === at);
  if (failure) return { ...at, reach: failure.reach, isDoubtful: failure.assumed };
  const { file, reaches } = evaluation;
  const around = reaches.size > 0 ? nodesAt(file.body, at.start) : [];
  const innermost = around.findLast((node) => reaches.has(node) && encloses(node, at));
  return innermost ? { ...at, reach: reaches.get(innermost) } : at;
}
