import type { Location } from "../../base/text/span.js";
import type { Node } from "../syntax/tree.js";
import type { Value } from "../values/value.js";
import { isSurer, type Reach } from "./evaluation.js";

const MAX_VALUES_PER_NODE = 8;

/** A trace records what the editor asks about afterwards. */
export class Trace {
  readonly values = new Map<Node, Value[]>();
  readonly definitions = new Map<Node, Location>();
  /** The surest reach of each node that has never been taken. */
  readonly reaches = new Map<Node, Reach>();

  record(node: Node, value: Value, reach: Reach): void {
    const seen = this.values.get(node);
    const before = this.reaches.get(node) ?? "taken";
    if (!seen || isSurer(reach, before)) {
      if (reach === "taken") this.reaches.delete(node);
      else this.reaches.set(node, reach);
    }
    // Values from code that did not run count only until there are others.
    if (seen && reach === "skipped") return;
    if (!seen || before === "skipped") this.values.set(node, [value]);
    else if (seen.length < MAX_VALUES_PER_NODE && !seen.includes(value)) seen.push(value);
  }
}
