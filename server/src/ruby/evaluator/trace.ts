import type { Location } from "../../base/text/span.js";
import type { Node } from "../syntax/tree.js";
import type { Value } from "../values/value.js";
import type { Reach } from "./evaluation.js";

const MAX_VALUES_PER_NODE = 8;

/** What the editor asks about afterwards. */
export class Trace {
  readonly values = new Map<Node, Value[]>();
  readonly definitions = new Map<Node, Location>();
  /** Nodes whose values so far all come from code that did not run. */
  private readonly tentative = new Set<Node>();

  record(node: Node, value: Value, reach: Reach): void {
    const seen = this.values.get(node);
    if (reach === "skipped") {
      if (seen) return;
      this.tentative.add(node);
    }
    if (!seen || (reach !== "skipped" && this.tentative.delete(node))) this.values.set(node, [value]);
    else if (seen.length < MAX_VALUES_PER_NODE && !seen.includes(value)) seen.push(value);
  }
}
