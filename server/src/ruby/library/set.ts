import type { Invocation } from "../evaluator/invocation.js";
import { hash } from "../values/hash.js";
import { RubyObject } from "../values/object.js";
import { array, boolean, unknown, type Value } from "../values/value.js";
import { ENUMERABLE } from "./enumerable.js";
import { changesReceiver } from "./index.js";
import { functions } from "./methods.js";

export const SET_CLASS = functions({
  new: (call) => new RubySet(call.args[0] ? call.ask(call.args[0], "to_a") : array([]), call),
  "[]": (call) => new RubySet(array([...call.args]), call),
});

export class RubySet extends RubyObject {
  readonly className = "Set";
  /** The members are its keys. */
  private readonly table = hash();

  constructor(items: Value, call: Invocation) {
    super();
    this.addAll(items, call);
  }

  override call(call: Invocation): Value | undefined {
    const { table } = this;
    switch (call.name) {
      case "add":
      case "<<":
        return this.addAll(array([call.arg(0)]), call);
      case "merge":
        return this.addAll(call.ask(call.arg(0), "to_a"), call);
      case "delete":
        call.ask(table, "delete", call.arg(0));
        return this;
      case "include?":
      case "member?":
      case "===":
        return call.ask(table, "key?", call.arg(0));
      case "dup":
      case "clone":
        return new RubySet(call.ask(table, "keys"), call);
      case "to_set":
        return this;
      case "|":
      case "+":
      case "-":
      case "&":
        return new RubySet(call.ask(call.ask(table, "keys"), call.name, call.ask(call.arg(0), "to_a")), call);
      case "==": {
        const other = call.arg(0);
        return other instanceof RubySet ? call.ask(table, "==", other.table) : call.misuse(other);
      }
      case "blank?":
      case "present?":
        return call.ask(table, call.name);
      default:
        if (ENUMERABLE.has(call.name) || call.name === "join")
          return call.resend({ receiver: call.ask(table, "keys") });
        if (changesReceiver(call.name) || /^(add\?|delete\?|subtract)$/.test(call.name))
          call.run.journal.forget(table, unknown(`podls does not evaluate ${call.name} on a set`));
        return undefined;
    }
  }

  private addAll(items: Value, call: Invocation): this {
    if (items.kind === "unknown") call.run.journal.forget(this.table, items);
    else if (items.kind !== "array") call.misuse();
    else for (const item of items.items) call.ask(this.table, "[]=", item, boolean(true));
    return this;
  }
}
