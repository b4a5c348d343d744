import type { Invocation } from "../evaluator/invocation.js";
import { symbolEntry } from "../values/hash.js";
import { RubyModule } from "../values/object.js";
import { isTruthy, type Value } from "../values/value.js";

export type Method<Self> = (self: Self, call: Invocation) => Value;

export type Methods<Self> = ReadonlyMap<string, Method<Self>>;

/** A key may list several names of one method, separated by spaces. */
export function methods<Self>(definitions: Record<string, Method<Self>>): Methods<Self> {
  return byName(definitions);
}

/** A method whose forms with more than `most` arguments podls does not evaluate. */
export function upTo<Self>(most: number, method: Method<Self>): Method<Self> {
  return (self, call) => (call.args.length > most ? call.misuse() : method(self, call));
}

/** Whether the call ends in an option such as `chomp: true`. */
export function isOptionSet(call: Invocation, name: string): boolean {
  const options = call.args.at(-1);
  const value = options?.kind === "hash" ? symbolEntry(options, name)?.value : undefined;
  return value !== undefined && (value.kind === "unknown" ? call.misuse(value) : isTruthy(value));
}

export type Functions = ReadonlyMap<string, (call: Invocation) => Value>;

export type FunctionLookup = Pick<Functions, "get">;

export function functions(definitions: Record<string, (call: Invocation) => Value>): Functions {
  return byName(definitions);
}

/** This is a module or class of Ruby or of the host program, with those of its own methods that podls evaluates. */
export class BuiltinModule extends RubyModule {
  constructor(
    name: string,
    private readonly own?: FunctionLookup,
    constants?: Record<string, Value>,
  ) {
    super(name);
    if (constants) for (const [key, value] of Object.entries(constants)) this.constants.set(key, value);
  }

  override call(call: Invocation): Value | undefined {
    return this.own?.get(call.name)?.(call);
  }
}

export function byName<T>(definitions: Record<string, T>): Map<string, T> {
  return new Map(
    Object.entries(definitions).flatMap(([names, method]) =>
      names.split(" ").map((name) => [name, method] as const),
    ),
  );
}
