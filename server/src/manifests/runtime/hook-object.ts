import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { runProc } from "../../ruby/evaluator/procs.js";
import { uncertainly } from "../../ruby/evaluator/speculation.js";
import { RubyObject } from "../../ruby/values/object.js";
import { unknown, type Value } from "../../ruby/values/value.js";
import { HOOK_TYPES } from "../../schema/hooks/index.js";
import type { TypeRef } from "../../schema/types.js";
import { statementOf } from "../statement.js";
import type { CocoaPodsRuntime } from "./runtime.js";

const ONLY_AT_INSTALL = unknown("it exists only while CocoaPods installs");

const KEEPS_ITEMS =
  /^(each|each_with_index|reverse_each|select|filter|find_all|reject|grep|sort|sort_by|uniq|compact|flatten|reverse|to_a|dup|take|drop|delete_if|concat|[-+|&])!?$/;
const PICKS_ITEM = /^(find|detect|first|last|min_by|max_by|sample|\[\])$/;

/** This is an object of which only the type is known, such as a hook's installer. Types are followed through blocks. */
export class HookObject extends RubyObject {
  readonly className: string;

  constructor(
    readonly type: TypeRef,
    private readonly host: CocoaPodsRuntime,
    private readonly hook?: string,
  ) {
    super();
    this.className = type.kind === "list" ? "Array" : type.kind === "map" ? "Hash" : type.name;
  }

  override call(call: Invocation): Value {
    // The block's bare names are this object's methods, not the Podfile's.
    if (/^instance_(eval|exec)$/.test(call.name) && call.block?.kind === "proc")
      return runProc(call.run, call.block, { args: undefined, self: this });
    call.run.unknownCalls++;
    call.run.hookHost?.onUnfollowedCall(call);
    const { type } = this;
    if (type.kind === "list") return this.callOnList(call, type.of);
    if (type.kind === "map") return this.callOnMap(call, type.of);
    const described = HOOK_TYPES.get(type.name);
    const member = described?.members.find(({ name }) => name === call.name.replace(/(?<=\w)=$/, ""));
    if (described)
      this.host.memberUses.push({ ...statementOf(call), type: described, member, hook: this.hook });
    call.mayYield(ONLY_AT_INSTALL);
    return this.of(member?.returns);
  }

  private callOnList(call: Invocation, item: TypeRef): Value {
    const result = this.yieldTo(call, this.of(item), ONLY_AT_INSTALL);
    if (KEEPS_ITEMS.test(call.name)) return this;
    if (PICKS_ITEM.test(call.name)) return this.of(item);
    if (!(result instanceof HookObject) || !/^(map|collect|flat_map|filter_map)$/.test(call.name))
      return ONLY_AT_INSTALL;
    // A list of lists is nearly always flattened next, and `flatten` keeps the type.
    return result.type.kind === "list" ? result : this.of({ kind: "list", of: result.type });
  }

  private callOnMap(call: Invocation, value: TypeRef | undefined): Value {
    const given = call.name === "each_value" ? [this.of(value)] : [ONLY_AT_INSTALL, this.of(value)];
    this.yieldTo(call, ...given);
    if (call.name === "[]" || call.name === "fetch") return this.of(value);
    if (call.name === "values" && value) return this.of({ kind: "list", of: value });
    return KEEPS_ITEMS.test(call.name) ? this : ONLY_AT_INSTALL;
  }

  /** In a hook the block is taken to run. Elsewhere it would shape the model, so it only may. */
  private yieldTo(call: Invocation, ...args: Value[]): Value {
    if (!call.block) return ONLY_AT_INSTALL;
    const run = (): Value =>
      call.block?.kind === "symbol" ? call.yield(...args.slice(0, 1)) : call.yield(...args);
    return call.run.isInHook ? run() : uncertainly(call.run, ONLY_AT_INSTALL, run);
  }

  private of(type: TypeRef | undefined): Value {
    return !type || type.kind === "plain" ? ONLY_AT_INSTALL : new HookObject(type, this.host, this.hook);
  }
}
