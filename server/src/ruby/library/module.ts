// Modules and classes that evaluated code defines or reopens.

import { callBuiltin, callMethod } from "../evaluator/dispatch.js";
import type { Invocation } from "../evaluator/invocation.js";
import { runProc } from "../evaluator/procs.js";
import { Instance, NativeMethod, RubyModule, RubyObject, type Table, UserModule } from "../values/object.js";
import { array, boolean, NIL, string, symbol, unknown, type Value } from "../values/value.js";
import { definesMethod } from "./core/names.js";
import { BuiltinModule, methods } from "./methods.js";

export const MODULE = methods<UserModule>({
  new: (self, call) => instantiate(self, call),
  name: (self) => string(self.name),
  "private public protected private_constant private_class_method public_class_method": () => NIL,
  module_function: (self) => {
    self.answersInstanceMethods = true;
    return NIL;
  },
  "include prepend": (self, call) => {
    const module = call.arg(0);
    if (module instanceof BuiltinModule && module.name === "Singleton") return makeSingleton(self, call);
    if (!(module instanceof UserModule) || module.inherits(self)) return self;
    if (call.name === "include") self.parents.push(module);
    else self.prepended.push(module);
    return self;
  },
  "attr_reader attr_writer attr_accessor": (self, call) => {
    for (const index of call.args.keys()) {
      const name = call.text(index);
      if (call.name !== "attr_writer") define(self, call, name, readerOf(`@${name}`));
      if (call.name !== "attr_reader") define(self, call, `${name}=`, writerOf(`@${name}`));
    }
    return NIL;
  },
  define_method: (self, call) => {
    const body = call.block ?? call.arg(1);
    return define(
      self,
      call,
      call.text(0),
      body.kind === "proc" ? { ...body, isLambda: true } : call.misuse(body),
    );
  },
  alias_method: (self, call) => {
    const original = methodsOf(self, call).get(call.text(1)) ?? methodOf(self, call.text(1));
    return define(self, call, call.text(0), original);
  },
  instance_method: (self, call) => new MethodObject(methodOf(self, call.text(0))),
  "method_defined? public_method_defined?": (self, call) =>
    boolean(self.instanceMethod(call.text(0)) !== undefined || self.builtinNames.includes(call.text(0))),
  // podls keeps no record of visibility, so every method counts as public.
  "private_method_defined? protected_method_defined?": () => boolean(false),
  "instance_methods public_instance_methods": (self) =>
    array([...self.instanceMethods.keys(), ...self.builtinNames].map(symbol)),
  "class_eval module_eval class_exec": (self, call) => {
    if (call.block?.kind !== "proc")
      return call.run.unreadCode(call.at, "podls cannot read the code that is evaluated here");
    const scope = { ...call.block.scope, methods: self.instanceMethods };
    return runProc(call.run, { ...call.block, scope }, { args: [self], self });
  },
});

export const BUILTIN_MODULE = methods<BuiltinModule>({
  // Scripts ask before they supply a method that an old Ruby lacks, so it works the same on every Ruby.
  "method_defined?": (self, call) => (definesMethod(self.name, call.text(0)) ? boolean(true) : call.misuse()),
});

/** What `instance_method` gives, before and after it is bound to a receiver. */
class MethodObject extends RubyObject {
  readonly className = "Method";

  constructor(
    private readonly method: Value,
    private readonly receiver?: Value,
  ) {
    super();
  }

  override call(call: Invocation): Value | undefined {
    const { method, receiver } = this;
    if (call.name === "bind") return new MethodObject(method, call.arg(0));
    if (call.name === "bind_call")
      return callMethod(method, call.with({ receiver: call.arg(0), args: call.args.slice(1) }));
    return call.name === "call" && receiver ? callMethod(method, call.with({ receiver })) : undefined;
  }
}

function instantiate(type: UserModule, call: Invocation): Value {
  const instance = new Instance(type);
  if (type.instanceMethod("initialize")) call.resend({ receiver: instance, name: "initialize" });
  return instance;
}

function makeSingleton(type: UserModule, call: Invocation): Value {
  const instance = new NativeMethod((_, asking) => {
    const only = type.members.get("@instance") ?? instantiate(type, asking);
    asking.run.journal.assign(type.members, "@instance", only);
    return only;
  });
  call.run.journal.assign(type.members, "instance", instance);
  return type;
}

/** The method as it is now, which stays callable after it has been replaced. */
function methodOf(type: RubyModule, name: string): Value {
  const builtin = (receiver: Value, call: Invocation): Value =>
    callBuiltin(call.with({ receiver, name })) ?? unknown(`podls does not evaluate ${name}`);
  return type.instanceMethod(name) ?? new NativeMethod(builtin);
}

/** Inside `class << self`, these are the module's own methods. */
function methodsOf(self: UserModule, { receiver, scope }: Invocation): Table {
  return !receiver && !scope.method && scope.methods === self.members ? self.members : self.instanceMethods;
}

function define(self: UserModule, call: Invocation, name: string, method: Value): Value {
  call.run.journal.assign(methodsOf(self, call), name, method);
  return symbol(name);
}

function readerOf(variable: string): NativeMethod {
  return new NativeMethod((self) => (self.kind === "object" ? self.members.get(variable) : undefined) ?? NIL);
}

function writerOf(variable: string): NativeMethod {
  return new NativeMethod((self, call) => {
    if (self.kind === "object") call.run.journal.assign(self.members, variable, call.arg(0));
    return call.arg(0);
  });
}
