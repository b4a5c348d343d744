import type { Location } from "../../base/text/span.js";
import type { Reach } from "../../ruby/evaluator/evaluation.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { Table } from "../../ruby/values/object.js";
import { asAssumed, NIL, type Unknown, unknown, type Value } from "../../ruby/values/value.js";
import type { Configuration } from "../objects/configuration.js";
import type { XcodeTarget } from "../objects/target.js";
import type { Xcconfig } from "../objects/xcconfig.js";
import { type InitialSetting, type InitialSettings, initialText } from "../plan/initial-settings.js";
import type { HookState } from "../state.js";
import { ANY_KEY } from "./doubts.js";
import { type Setting, settingText } from "./setting.js";

/** One time that a hook assigned or deleted a setting, or that the Podfile itself read one. */
export interface SettingAccess {
  readonly action: "read" | "write";
  readonly table: SettingsTable;
  readonly key: string;
  /** Where the key is spelled, which may be a script. */
  readonly keyAt: Location | undefined;
  /** In the Podfile: the access, or the call that led to it. */
  readonly at: Location;
  /** Set if the access lies in the Podfile. */
  readonly node: Node | undefined;
  readonly before: Setting;
  /** The value before was a string, as opposed to a list. */
  readonly wasString: boolean;
  readonly after: Setting;
  readonly reach: Reach;
  readonly hook: string;
  readonly time: number;
}

/** One level of build settings, for one configuration, while the hooks run. */
export class SettingsTable {
  private readonly values: Table;
  private readonly lastWrites = new Map<string, SettingAccess>();
  private readonly lastReads = new Map<string, Location>();
  private loaded?: InitialSettings;

  constructor(
    private readonly state: HookState,
    private readonly load: () => InitialSettings,
    /** What it lies in, for doubts. */
    private readonly scopes: readonly object[],
    /** Absent for the user's own xcconfig files. */
    readonly place?: Configuration | Xcconfig,
  ) {
    this.values = new Table(state.generation);
  }

  get initial(): InitialSettings {
    return (this.loaded ??= this.load());
  }

  /** The value that Ruby sees. */
  get(key: string): Value {
    const written = this.lastWrites.get(key);
    const doubt = this.state.doubts.since(written?.time ?? 0, [this, ...this.scopes], key);
    if (doubt) return doubt;
    const value = this.stored(key);
    return !written && this.state.skippedKeys.get(key)?.assumed ? asAssumed(value) : value;
  }

  /** The keys that may be set, or why they cannot be listed. */
  keys(): string[] | Unknown {
    const { entries, openReason } = this.initial;
    const doubt =
      openReason === undefined ? this.state.doubts.any([this, ...this.scopes]) : unknown(openReason);
    const keys = new Set([...entries.keys(), ...this.values.keys()]);
    return doubt ?? [...keys].filter((key) => this.get(key).kind !== "nil");
  }

  /** The setting on this level alone. */
  setting(key: string): Setting {
    const value = this.get(key);
    const initial = this.initial.entries.get(key);
    const written = this.lastWrites.get(key);
    if (value === PARTIAL && initial) return settingOf(initial);
    if (value.kind === "unknown") return { kind: "unknown", reason: value.reason };
    if (value.kind === "nil" && !value.assumed) return { kind: "unset" };
    const text = settingText(value);
    if (text === undefined)
      return { kind: "unknown", reason: "it depends on something that podls cannot see" };
    if (!written && initial && text === initialText(initial)) return settingOf(initial);
    // A value that differs from the last one assigned was changed in place, as by `<<`.
    const isAsWritten = written?.after.kind === "set" && written.after.value === text;
    const at = isAsWritten ? written.at : (this.lastReads.get(key) ?? written?.at);
    return { kind: "set", value: text, setBy: "hook", at };
  }

  read(call: Invocation, key: string): Value {
    const { run, scope, at, args } = call;
    if (run.reach !== "skipped") this.lastReads.set(key, at);
    // A framework's helpers read thousands of settings, and nobody asks about those.
    if (scope.file.path === at.path || args[0]?.origin?.path === at.path) {
      const before = this.setting(key);
      this.record(call, { action: "read", key, before, after: before });
    }
    return this.get(key);
  }

  /** Assigns a setting, or with nil deletes it. */
  write(call: Invocation, key: string, value: Value): void {
    const { journal, reach } = call.run;
    const [before, after] = [this.setting(key), settingFrom(value, call.at)];
    const access = this.record(call, { action: "write", key, before, after });
    this.stored(key);
    journal.assign(this.values, key, value);
    // This entry outlasts the branch only if an unset variable or an absent file is why it was skipped.
    if (reach === "skipped") journal.assign(this.state.skippedKeys, key, NIL);
    else this.lastWrites.set(key, access);
  }

  /** Makes a setting unknown, or all of them. */
  doubt(call: Invocation, cause: Unknown, key = ANY_KEY): Unknown {
    this.state.doubt(call.run, this, key, cause);
    return cause;
  }

  private stored(key: string): Value {
    const value = this.values.get(key) ?? valueOf(this.initial, key, this.state.generation);
    this.values.set(key, value);
    return value;
  }

  private record(
    call: Invocation,
    { action, key, before, after }: Pick<SettingAccess, "action" | "key" | "before" | "after">,
  ): SettingAccess {
    const { run, scope, args, at, node } = call;
    const { hook, doubts, accesses } = this.state;
    const given = args[0]?.kind === "hash" ? args[0].entries.get(`"${key}`)?.key : args[0];
    const access = {
      action,
      key,
      before,
      after,
      table: this,
      wasString: this.get(key).kind === "string",
      keyAt: scalarKey(given) === key ? given?.origin : undefined,
      at,
      node: scope.file.path === at.path ? node : undefined,
      reach: run.reach,
      hook,
      time: doubts.now(),
    };
    accesses.push(access);
    return access;
  }
}

/** The target whose own settings these are. */
export function targetOf({ place }: SettingsTable): XcodeTarget | undefined {
  const owner = place && "owner" in place ? place.owner : undefined;
  return owner && "parts" in owner ? owner : undefined;
}

const PARTIAL = unknown("CocoaPods works it out from the pods' files");

function settingOf(initial: InitialSetting): Setting {
  const { setBy, at, isPartial } = initial;
  return { kind: "set", value: initialText(initial), setBy, at, isPartial };
}

function settingFrom(value: Value, at: Location): Setting {
  if (value.kind === "nil") return { kind: "unset" };
  const text = settingText(value);
  if (text === undefined) return { kind: "unknown", reason: "the value is unknown" };
  return { kind: "set", value: text, setBy: "hook", at };
}

function valueOf({ entries, openReason }: InitialSettings, key: string, generation: number): Value {
  const setting = entries.get(key);
  if (!setting) return openReason === undefined ? NIL : unknown(openReason);
  const { value, isPartial, isAssumed: assumed } = setting;
  if (value === undefined) return unknown("it depends on details of the pod or the project");
  if (isPartial) return PARTIAL;
  const string = (text: string): Value => ({ kind: "string", text, generation, assumed });
  return typeof value === "string"
    ? string(value)
    : { kind: "array", items: value.map(string), generation, assumed };
}

function scalarKey(value: Value | undefined): string | undefined {
  return value?.kind === "string" ? value.text : undefined;
}
