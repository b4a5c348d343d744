import { closestWord } from "../../base/text/words.js";
import type { EvalContext } from "../../ruby/evaluator/context.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { RubyObject } from "../../ruby/values/object.js";
import { boolean, nameOf, NIL, string, type Unknown, unknown, type Value } from "../../ruby/values/value.js";
import { type Arity, HOOK_CLASSES, type HookClass, methodsOf } from "../../schema/hooks/classes.js";
import { ANY_KEY } from "../settings/doubts.js";
import type { HookState } from "../state.js";

/** What every Ruby object answers, with ActiveSupport's additions. */
const UNIVERSAL =
  /^(!|!=|!~|<=>|===?|=~|__\w+__|(instance|singleton|public|private|protected|pretty|define)_\w+\??|to_(s|json|yaml|enum|param|query)|as_json|(acts_like|blank|duplicable|eql|equal|frozen|in|nil|present)\?|class(_eval)?|clone|(deep_)?dup|display|enum_for|extend|freeze|hash|inspect|itself|methods?|object_id|presence(_in)?|remove_instance_variable|send|tap|then|try!?|with(_options)?|yield_self)$/;

export const NOT_MODELED = unknown("it exists only while CocoaPods installs");

/** An object of CocoaPods or Xcodeproj. All its methods are known by name, and the common ones are followed. */
export abstract class ModelObject extends RubyObject {
  readonly className: string;

  constructor(
    readonly state: HookState,
    /** Its class, or the classes that it may have. */
    readonly classes: readonly [HookClass, ...HookClass[]],
  ) {
    super();
    this.className = classes[0];
  }

  /** What messages call it, such as "the target Alamofire". */
  abstract readonly description: string;

  /** Undefined for a method that is not followed. */
  protected abstract follow(call: Invocation): Value | undefined;

  /** Told of each call of a method that exists but is not followed. */
  protected skip?(call: Invocation): void;

  override escape(cause: Unknown, run: EvalContext): void {
    this.state.doubt(run, this, ANY_KEY, cause);
  }

  override call(call: Invocation): Value | undefined {
    const reflected = this.reflect(call);
    if (reflected) return reflected;
    const arity = this.arityOf(call.name);
    if (!arity) return UNIVERSAL.test(call.name) || !call.receiver ? undefined : this.callMissing(call);

    const { name, args, hasUnknownSplat } = call;
    const fits = args.length === arity.required || (args.length > arity.required && arity.takesMore);
    if (!fits && !hasUnknownSplat) {
      const expected = arity.takesMore ? `at least ${arity.required}` : `${arity.required}`;
      return call.fail(
        { kind: "wrong-arguments", name, given: args.length, expected, receiver: this },
        false,
      );
    }
    const result = this.has(call, name) ? this.follow(call) : undefined;
    if (result) return result;
    this.skip?.(call);
    call.run.unknownCalls++;
    return call.mayYield(NOT_MODELED);
  }

  /** Undefined if that depends on which class it has, or on code that adds methods. */
  private has(call: Invocation, name: string): boolean | undefined {
    const answers = this.classes.map((each) => methodsOf(each).has(name));
    if (answers.includes(true)) return answers.includes(false) ? undefined : true;
    if (UNIVERSAL.test(name) || this.userMethod(name)) return true;
    return this.mayBeAdded(call, name) ? undefined : false;
  }

  private arityOf(name: string): Arity | undefined {
    return this.classes.map((each) => methodsOf(each).get(name)).find(Boolean);
  }

  private mayBeAdded({ run }: Invocation, name: string): boolean {
    const reader = name.replace(/=$/, "");
    return run.process.everDefined.has(name) || this.state.definitions.includes(reader);
  }

  private callMissing(call: Invocation): Value {
    const { name, run } = call;
    if (this.mayBeAdded(call, name)) {
      const cause = unknown(`podls does not follow ${name}`, call.at);
      this.escape(cause, run);
      return call.mayYield(cause);
    }
    const suggestion = closestWord(name, methodsOf(this.classes[0]).keys());
    return call.mayYield(call.fail({ kind: "undefined-method", name, receiver: this, suggestion }, false));
  }

  /** Answers the methods by which code asks what an object is or can do, or teaches it more. */
  private reflect(call: Invocation): Value | undefined {
    const asked = nameOf(call.args[0]);
    switch (call.name) {
      case "respond_to?":
        return asked === undefined || call.args.length > 1 ? NOT_MODELED : answer(this.has(call, asked));
      case "try":
        return asked !== undefined && this.has(call, asked) === false ? NIL : undefined;
      case "send":
      case "__send__":
        // These reach private methods too, which are not listed.
        if (asked === undefined || this.has(call, asked)) return undefined;
        if (/[=!]$/.test(asked) || call.args.length > 1) this.escape(NOT_MODELED, call.run);
        return call.mayYield(NOT_MODELED);
      case "is_a?":
      case "kind_of?":
      case "instance_of?":
        return answer(this.isA(call));
      case "define_singleton_method":
        if (asked === undefined || call.block?.kind !== "proc") return undefined;
        call.run.journal.assign(this.members, asked, { ...call.block, isLambda: true });
        return call.arg(0);
      case "class":
        return NOT_MODELED;
      default:
        return undefined;
    }
  }

  /** The classes are not defined as constants, so the name that is written decides. */
  private isA({ argumentNodes }: Invocation): boolean | undefined {
    const [written] = argumentNodes ?? [];
    const named = HOOK_CLASSES.filter(
      (each) => written?.kind === "constant" && each.split("::").at(-1) === written.name,
    );
    if (named.length !== 1) return undefined;
    const answers = new Set(this.classes.map((each) => each === named[0]));
    return answers.size === 1 ? answers.has(true) : undefined;
  }
}

/** An object of which a few readers are followed, and of whose other methods nothing is known. */
export class PartialObject extends RubyObject {
  constructor(
    readonly className: string,
    private readonly readers: Readonly<Record<string, Value>> = {},
  ) {
    super();
  }

  override call({ name }: Invocation): Value | undefined {
    return Object.hasOwn(this.readers, name) ? this.readers[name] : undefined;
  }
}

export function text(value: string | undefined): Value {
  return value === undefined ? NOT_MODELED : string(value);
}

export function answer(value: boolean | undefined): Value {
  return value === undefined ? NOT_MODELED : boolean(value);
}

/** The objects that hooks have not taken out of a list. If the list has become unknown, all of them count. */
export function stillIn<T extends Value>(list: Value, objects: readonly T[]): T[] {
  const kept = new Set(list.kind === "array" ? list.items : objects);
  return objects.filter((object) => kept.has(object));
}
