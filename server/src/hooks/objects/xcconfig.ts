import type { EvalContext } from "../../ruby/evaluator/context.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { NIL, string, type Unknown, type Value } from "../../ruby/values/value.js";
import type { InitialSettings } from "../plan/initial-settings.js";
import { XCCONFIG_FILES } from "../settings/doubts.js";
import { INHERITED, settingText } from "../settings/setting.js";
import { SettingsTable } from "../settings/table.js";
import type { HookState } from "../state.js";
import { ModelObject, NOT_MODELED } from "./model-object.js";
import { SettingsHash } from "./settings-hash.js";

const LINKER_FLAGS = /^(other_linker_flags=?|(weak_)?frameworks|libraries|arg_files)$/;

/** A generated xcconfig file. */
export class Xcconfig extends ModelObject {
  readonly description = "an xcconfig";
  readonly table: SettingsTable;
  /** When a hook last wrote it with `save_as`. */
  savedAt = 0;

  constructor(
    state: HookState,
    /** It is undefined if it is unknown. */
    readonly path: string | undefined,
    settings: () => InitialSettings,
    scopes: readonly object[],
  ) {
    super(state, ["Xcodeproj::Config"]);
    this.table = new SettingsTable(state, settings, [this, XCCONFIG_FILES, ...scopes], this);
  }

  override escape(cause: Unknown, run: EvalContext): void {
    super.escape(cause, run);
    if (run.reach !== "skipped") this.savedAt = Infinity;
  }

  protected follow(call: Invocation): Value | undefined {
    switch (call.name) {
      case "attributes":
        return new SettingsHash(this.state, this.table);
      case "merge!":
      case "<<":
        return this.append(call, call.arg(0));
      case "save_as":
        if (call.run.reach !== "skipped") this.savedAt = Math.max(this.savedAt, this.state.doubts.now());
        return NIL;
      default:
        return undefined;
    }
  }

  protected override skip(call: Invocation): void {
    if (LINKER_FLAGS.test(call.name)) this.table.doubt(call, NOT_MODELED, "OTHER_LDFLAGS");
    else if (/=$|^includes$/.test(call.name)) this.table.doubt(call, NOT_MODELED);
  }

  private append(call: Invocation, given: Value): Value {
    if (given.kind !== "hash") return this.table.doubt(call, NOT_MODELED);
    for (const { key, value } of given.entries.values()) {
      if (key.kind !== "string") return this.table.doubt(call, NOT_MODELED);
      const [before, added] = [this.table.get(key.text), settingText(value)];
      const kept = before.kind === "nil" ? "" : settingText(before);
      const addition = kept && INHERITED.test(kept) ? added?.replace(INHERITED, "") : added;
      const isKnown = kept !== undefined && addition !== undefined;
      this.table.write(call, key.text, isKnown ? string(`${kept} ${addition.trim()}`.trim()) : NOT_MODELED);
    }
    return NOT_MODELED;
  }
}
