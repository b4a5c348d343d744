import { locate } from "../../base/text/span.js";
import { isCoreClassName } from "../library/core/owner.js";
import type { Def, ModuleNode } from "../syntax/tree.js";
import { HostModule, RubyModule, Table, UserModule } from "../values/object.js";
import { symbol, unknown, type Value } from "../values/value.js";
import { assignConstant } from "./assignment.js";
import { evaluate, evaluateBody } from "./expressions.js";
import { lookUpConstant } from "./names.js";
import { makeProc } from "./procs.js";
import type { EvalContext } from "./context.js";
import type { Scope } from "./scope.js";
import { speculate } from "./speculation.js";

export function defineMethod(run: EvalContext, scope: Scope, node: Def): Value {
  const owner = node.owner && evaluate(run, scope, node.owner);
  const table = !owner
    ? scope.methods
    : owner.kind === "object"
      ? owner.members
      : owner.kind === "nil"
        ? run.process.nilMethods
        : undefined;
  // `self` matters only if the method is never called, and is then visited on its own.
  const self =
    owner ?? (scope.self instanceof UserModule ? unknown("the method is never called") : scope.self);
  const method = {
    ...makeProc(run, { ...scope, self }, node),
    origin: locate(scope.file.path, node.nameSpan),
  };
  run.process.everDefined.set(node.name, method.origin);
  if (table) run.journal.assign(table, node.name, method);
  return symbol(node.name);
}

export function defineModule(run: EvalContext, scope: Scope, node: ModuleNode): Value {
  const inside = (self: Value, methods: Table, modules = scope.modules): Value =>
    evaluateBody(
      run,
      { ...scope, body: node.body, locals: new Table(), outer: undefined, self, methods, modules },
      node.body,
    );

  if (node.name.kind === "constant" && isCoreClassName(node.name.name)) run.process.patchesCoreClass = true;
  const opened = node.form === "singleton" ? evaluate(run, scope, node.name) : openModule(run, scope, node);
  if (node.form === "singleton" && opened.kind === "object") return inside(opened, opened.members);
  if (opened instanceof UserModule) return inside(opened, opened.instanceMethods, [opened, ...scope.modules]);

  // A patch to Ruby or to the program that hosts the file can change what any later line means.
  const cause = unknown("the file patches code that podls does not run", run.shown(scope, node.name));
  if (run.dialect.isChangedByPatch(scope.file.text.slice(node.start, node.end)))
    run.unreadCode(run.shown(scope, node.name), cause.reason);
  if (run.process.isWhole) return cause;
  run.hasUnreadCode = true;
  speculate(run, "skipped", () => inside(cause, new Table(), opened instanceof RubyModule ? [opened] : []));
  return cause;
}

function openModule(run: EvalContext, scope: Scope, { name, superclass }: ModuleNode): Value {
  if (name.kind !== "constant") return unknown("a module has a computed name");
  // Unlike a use of the name, a definition inside a module does not look in the modules around it.
  const [inner] = scope.modules;
  const isNested = !name.scope && inner instanceof UserModule && !(inner instanceof HostModule);
  const existing = isNested ? inner.constants.get(name.name) : lookUpConstant(run, scope, name);
  if (existing) return existing;
  const owner = name.scope ? evaluate(run, scope, name.scope) : scope.modules[0];
  // What a podspec defines at its top is its own, although it runs inside `Pod`.
  const isHosts = owner instanceof HostModule && (name.scope !== undefined || scope.body !== scope.file.body);
  if (isHosts || (name.scope && !(owner instanceof UserModule))) return unknown("it is defined elsewhere");
  const module = new UserModule(name.name);
  const parent = superclass && evaluate(run, scope, superclass);
  if (parent instanceof RubyModule) module.parents.push(parent);
  assignConstant(run, scope, name, module);
  return module;
}
