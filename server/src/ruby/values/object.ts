import type { Location } from "../../base/text/span.js";
import type { Invocation } from "../evaluator/invocation.js";
import type { EvalContext } from "../evaluator/context.js";
import { type Mutable, nextGeneration, type Provenance, type Unknown, type Value } from "./value.js";

/** A table holds variables, constants or methods, by name. */
export class Table extends Map<string, Value> implements Mutable {
  /** This has where constants were first assigned. */
  definitions?: Map<string, Location>;

  constructor(readonly generation = nextGeneration()) {
    super();
  }
}

/** An object is anything that is not plain data: a user's module or instance, a Pathname, the receiver of a DSL. */
export abstract class RubyObject implements Provenance {
  readonly kind = "object";
  abstract readonly className: string;
  declare origin?: Location;
  declare literal?: undefined;
  declare assumed?: boolean;

  readonly extendedWith: RubyModule[] = [];
  /** Its tables are made on first use, since most never have one, but count as old as it is. */
  readonly generation = nextGeneration();
  private ownMembers?: Table;

  /** Returns its own methods (`def self.a`), and its `@variables`. */
  get members(): Table {
    return (this.ownMembers ??= new Table(this.generation));
  }

  /** Runs a built-in method. Returns undefined if there is none of that name. */
  call?(call: Invocation): Value | undefined;
  /** It is given by objects whose methods are all known, so that calling another is a failure. */
  methodNames?(): Iterable<string>;
  /** Whether it has a built-in method. Undefined where podls cannot tell. */
  respondsTo?(name: string): boolean | undefined;
  /** Returns what `to_s` gives. */
  text?(): string;
  /** Returns its order against another value, if they can be compared. */
  compareTo?(other: Value): number | undefined;
  /** Notes that code which podls cannot read was handed this object. */
  escape?(cause: Unknown, run: EvalContext): void;

  /** An object that stands for a text, such as a path or a version, never changes and can be copied. */
  asAssumed(): RubyObject {
    if (!this.text || this instanceof RubyModule) return this;
    return Object.assign(Object.create(Object.getPrototypeOf(this)) as RubyObject, this, { assumed: true });
  }

  /** Returns a method that the user's code defined. */
  userMethod(name: string): Value | undefined {
    return this.ownMembers?.get(name) ?? methodIn(this.extendedWith, name);
  }

  /** All such methods of one name, each before those that it hides. */
  methodsNamed(name: string): Value[] {
    const modules = [...this.extendedWith.toReversed(), ...(this instanceof Instance ? [this.type] : [])];
    const tables = modules
      .flatMap((module) => module.ancestors())
      .map(({ instanceMethods }) => instanceMethods);
    const own = this instanceof RubyModule ? this.ancestors().map(({ members }) => members) : [this.members];
    return [...own, ...tables].flatMap((table) => table.get(name) ?? []);
  }
}

export class RubyModule extends RubyObject {
  readonly className: string = "Module";
  /** This has its superclass, then what it includes. */
  readonly parents: RubyModule[] = [];
  readonly prepended: RubyModule[] = [];
  private ownConstants?: Table;
  private ownMethods?: Table;

  constructor(readonly name: string) {
    super();
  }

  get constants(): Table {
    return (this.ownConstants ??= new Table(this.generation));
  }

  get instanceMethods(): Table {
    return (this.ownMethods ??= new Table(this.generation));
  }

  override text(): string {
    return this.name;
  }

  instanceMethod(name: string): Value | undefined {
    return methodIn(this.prepended, name) ?? this.ownMethods?.get(name) ?? methodIn(this.parents, name);
  }

  /** In the order in which methods are looked for. */
  ancestors(): RubyModule[] {
    if (this.prepended.length + this.parents.length === 0) return [this];
    const expand = (modules: RubyModule[]) => modules.toReversed().flatMap((module) => module.ancestors());
    return [...new Set([...expand(this.prepended), this, ...expand(this.parents)])];
  }

  inherits(other: RubyModule): boolean {
    return this === other || [...this.prepended, ...this.parents].some((parent) => parent.inherits(other));
  }
}

/** This is a module or class that the user's code defined. */
export class UserModule extends RubyModule {
  /** The instance methods that it had before any evaluated code ran. */
  readonly builtinNames: readonly string[] = [];
  /** It is set after `extend self` or `module_function`. */
  answersInstanceMethods = false;

  override userMethod(name: string): Value | undefined {
    const inherited = this.parents[0]?.members.get(name);
    return super.userMethod(name) ?? (this.answersInstanceMethods ? this.instanceMethod(name) : inherited);
  }
}

/** A module or class of the host program that scripts may reopen. podls knows only part of what it has. */
export class HostModule extends UserModule {
  constructor(
    name: string,
    override readonly builtinNames: readonly string[] = [],
    private readonly own?: ReadonlyMap<string, (call: Invocation) => Value>,
  ) {
    super(name);
  }

  override call(call: Invocation): Value | undefined {
    return this.own?.get(call.name)?.(call);
  }
}

/** A method in a table that has no Ruby code behind it, such as an accessor or the alias of a built-in one. */
export class NativeMethod extends RubyObject {
  readonly className = "Method";

  constructor(readonly run: (self: Value, call: Invocation) => Value) {
    super();
  }
}

export class Instance extends RubyObject {
  readonly className: string;

  constructor(readonly type: RubyModule) {
    super();
    this.className = type.name;
  }

  override userMethod(name: string): Value | undefined {
    return super.userMethod(name) ?? this.type.instanceMethod(name);
  }
}

function methodIn(modules: readonly RubyModule[], name: string): Value | undefined {
  for (let index = modules.length - 1; index >= 0; index--) {
    const method = modules[index]?.instanceMethod(name);
    if (method) return method;
  }
  return undefined;
}
