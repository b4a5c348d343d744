// Modules and classes that the user's code defines.

import type { Invocation } from "../evaluator/invocation.js";
import { Instance, UserModule } from "../values/object.js";
import { NIL, string, type Value } from "../values/value.js";
import { methods } from "./methods.js";

export const MODULE = methods<UserModule>({
  new: (self, call) => {
    const instance = new Instance(self);
    if (self.instanceMethod("initialize")) call.resend({ receiver: instance, name: "initialize" });
    return instance;
  },
  name: (self) => string(self.name),
  "private public protected private_constant private_class_method": () => NIL,
  module_function: (self) => {
    self.answersInstanceMethods = true;
    return NIL;
  },
  include: (self, call) => {
    const module = call.arg(0);
    if (module instanceof UserModule && !module.inherits(self)) self.parents.push(module);
    return self;
  },
  "attr_reader attr_writer attr_accessor": (self, call) => {
    for (const index of call.args.keys()) {
      if (call.name !== "attr_writer") self.accessors.add(call.text(index));
      if (call.name !== "attr_reader") self.accessors.add(`${call.text(index)}=`);
    }
    return NIL;
  },
});

export function accessorOf(
  { type, members }: Instance,
  name: string,
): ((call: Invocation) => Value) | undefined {
  if (!(type instanceof UserModule && type.accessors.has(name))) return undefined;
  if (!name.endsWith("=")) return () => members.get(`@${name}`) ?? NIL;
  return (call) => {
    call.run.journal.assign(members, `@${name.slice(0, -1)}`, call.arg(0));
    return call.arg(0);
  };
}
