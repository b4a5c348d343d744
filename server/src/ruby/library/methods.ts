import type { Invocation } from "../evaluator/invocation.js";
import { RubyModule } from "../values/object.js";
import type { Value } from "../values/value.js";

export type Method<Self> = (self: Self, call: Invocation) => Value;

export type Methods<Self> = ReadonlyMap<string, Method<Self>>;

/** A key may list several names of one method, separated by spaces. */
export function methods<Self>(definitions: Record<string, Method<Self>>): Methods<Self> {
  return byName(definitions);
}

export type Functions = ReadonlyMap<string, (call: Invocation) => Value>;

export function functions(definitions: Record<string, (call: Invocation) => Value>): Functions {
  return byName(definitions);
}

/** A module or class of Ruby or of the host program, with those of its own methods that podls evaluates. */
export class BuiltinModule extends RubyModule {
  constructor(
    name: string,
    private readonly own?: Functions,
    constants?: Record<string, Value>,
  ) {
    super(name);
    if (constants) for (const [key, value] of Object.entries(constants)) this.constants.set(key, value);
  }

  override call(call: Invocation): Value | undefined {
    return this.own?.get(call.name)?.(call);
  }
}

function byName<T>(definitions: Record<string, T>): Map<string, T> {
  return new Map(
    Object.entries(definitions).flatMap(([names, method]) =>
      names.split(" ").map((name) => [name, method] as const),
    ),
  );
}
