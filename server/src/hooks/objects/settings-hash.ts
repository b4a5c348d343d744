import type { EvalContext } from "../../ruby/evaluator/context.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { changesReceiver } from "../../ruby/library/index.js";
import { methods } from "../../ruby/library/methods.js";
import { hash } from "../../ruby/values/hash.js";
import { RubyObject } from "../../ruby/values/object.js";
import { boolean, NIL, string, type Unknown, unknown, type Value } from "../../ruby/values/value.js";
import { ANY_KEY } from "../settings/doubts.js";
import type { SettingsTable } from "../settings/table.js";
import type { HookState } from "../state.js";

/** `build_settings`: a Hash to Ruby, which records what is done with it. */
export class SettingsHash extends RubyObject {
  readonly className = "Hash";

  constructor(
    readonly state: HookState,
    readonly table: SettingsTable,
  ) {
    super();
  }

  override escape(cause: Unknown, run: EvalContext): void {
    this.state.doubt(run, this.table, ANY_KEY, cause);
  }

  override call(call: Invocation): Value | undefined {
    const method = METHODS.get(call.name);
    if (method) return method(this, call);
    if (/^(nil\?|is_a\?|kind_of\?|tap|then|send|try)$/.test(call.name) || !call.receiver) return undefined;
    if (changesReceiver(call.name))
      return call.mayYield(this.table.doubt(call, unknown(`podls does not follow ${call.name}`, call.at)));
    return call.resend({ receiver: this.copy() });
  }

  /** A plain hash with the same values. */
  copy(): Value {
    const keys = this.table.keys();
    if (!Array.isArray(keys)) return keys;
    const values = keys.map((key) => ({ key: string(key), value: this.table.get(key) }));
    return hash(values.map((entry) => ({ ...entry, maybe: entry.value.kind === "unknown" })));
  }

  /** Assigns each entry of a hash, or the result of the call's block where both have the key. */
  merge(call: Invocation, given: Value): void {
    if (given.kind !== "hash")
      return void this.table.doubt(call, unknown("unknown settings are merged", call.at));
    for (const { key, value } of given.entries.values()) {
      const before = call.block && key.kind === "string" ? this.table.get(key.text) : NIL;
      const merged = before.kind === "nil" ? value : call.yield(key, before, value);
      this.assign(call, key, before.kind === "unknown" ? before : merged);
    }
  }

  assign(call: Invocation, key: Value, value: Value): void {
    if (key.kind === "string") return this.table.write(call, key.text, value);
    if (key.kind === "unknown") return void this.table.doubt(call, key);
    const { reach } = call.run;
    if (key.kind === "symbol" && key.origin && reach !== "skipped")
      this.state.symbolKeys.push({ name: key.text, at: key.origin, isCertain: reach === "taken" });
  }

  lookUp(call: Invocation): Value {
    const key = call.arg(0);
    if (key.kind !== "string") return key.kind === "unknown" ? key : NIL;
    const value = this.table.read(call, key.text);
    if (value.kind !== "nil" || value.assumed) return value;
    const { place } = this.table;
    const owner = place && "owner" in place ? place.owner.description : "the xcconfig";
    return this.state.nil(call, { reason: `${key.text} is not set in ${owner}`, setting: key.text });
  }
}

const METHODS = methods<SettingsHash>({
  "[] dig": (self, call) => (call.args.length === 1 ? self.lookUp(call) : call.misuse()),
  fetch: (self, call) => {
    const value = self.lookUp(call);
    if (value.kind !== "nil") return value;
    const fallback = call.block ? call.yield(call.arg(0)) : call.args[1];
    return fallback ?? call.fail({ kind: "missing-key", key: call.text(0) }, value.assumed === true);
  },
  "key? has_key? include? member?": (self, call) => {
    const value = self.lookUp(call);
    return value.kind === "unknown" ? value : { ...boolean(value.kind !== "nil"), assumed: value.assumed };
  },
  "[]= store": (self, call) => {
    self.assign(call, call.arg(0), call.arg(1));
    return call.arg(1);
  },
  delete: (self, call) => {
    const key = call.arg(0);
    const before = key.kind === "string" ? self.table.get(key.text) : key;
    if (key.kind !== "symbol") self.assign(call, key, NIL);
    return key.kind === "symbol" ? NIL : before;
  },
  "merge! update": (self, call) => {
    for (const given of call.args) self.merge(call, given);
    return self;
  },
});
