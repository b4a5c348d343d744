import type { Invocation } from "../evaluator/invocation.js";
import { hash, stringEntry } from "../values/hash.js";
import { RubyObject } from "../values/object.js";
import {
  asAssumed,
  boolean,
  type HashValue,
  isTruthy,
  nameOf,
  NIL,
  string,
  takenFrom,
  type Value,
} from "../values/value.js";

/** Holds the `env` setting and what the file itself sets. The real environment is never read. */
export class Environment extends RubyObject {
  readonly className = "ENV";
  /** Counts the looks at it. */
  reads = 0;
  private readonly variables: HashValue;

  constructor(settings: Readonly<Record<string, string>>) {
    super();
    this.variables = hash(
      Object.entries(settings).map(([name, text]) => ({ key: string(name), value: string(text) })),
    );
  }

  /** As a command would get them. A variable whose value is unknown is null. */
  texts(): Record<string, string | null> {
    const set = [...this.variables.entries.values()].filter(({ value }) => value.kind !== "nil");
    return Object.fromEntries(set.map(({ key, value }) => [nameOf(key), nameOf(value) ?? null]));
  }

  override call(call: Invocation): Value | undefined {
    const { name } = call;
    this.reads++;
    if (name === "[]=" || name === "store") {
      // Forgetting every variable over one unknown name would cost more than it is worth.
      return call.arg(0).kind === "string" ? call.resend({ receiver: this.variables }) : call.arg(1);
    }
    if (/^(update|merge!)$/.test(name) && call.args.every(({ kind }) => kind === "hash")) {
      call.resend({ receiver: this.variables });
      return this;
    }
    if (!/^(\[\]|fetch|key\?|has_key\?|include\?|member\?|delete)$/.test(name)) return undefined;

    const value = stringEntry(this.variables, call.text(0))?.value ?? NIL;
    if (name === "delete") call.ask(this.variables, name, string(call.text(0)));
    if (value.kind === "unknown") return value;
    const isSet = isTruthy(value);
    if (name.endsWith("?")) return isSet ? takenFrom(value, boolean(true)) : asAssumed(boolean(false));
    if (isSet) return value;
    if (name !== "fetch") return asAssumed(NIL);
    const fallback = call.block ? call.yield(call.arg(0)) : call.args[1];
    return fallback ? asAssumed(fallback) : call.fail({ kind: "missing-key", key: call.text(0) }, true);
  }
}
