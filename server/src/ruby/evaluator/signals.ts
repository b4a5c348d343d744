// These are Ruby's ways of leaving code early. They are not Errors, since capturing a stack is slow.

import type { Node } from "../syntax/tree.js";
import type { Value } from "../values/value.js";
import type { Failure } from "./evaluation.js";

/** A jump is a `return`, `next` or `break`. */
export class Jump {
  constructor(
    readonly exit: object | undefined,
    readonly value: Value,
    /** Absent if no statement spells it. */
    readonly node?: Node,
  ) {}
}

/** This is an exception on its way to a `rescue`. */
export class Raised {
  constructor(readonly failure: Failure) {}
}
