// Reads variables and constants.

import { closestWord } from "../../base/text/words.js";
import type { Constant, Identifier, Node, Variable } from "../syntax/tree.js";
import { HostModule, RubyModule, type Table, UserModule } from "../values/object.js";
import { integer, NIL, string, unknown, type Value } from "../values/value.js";
import { invoke, respondsTo } from "./dispatch.js";
import { evaluate } from "./expressions.js";
import type { EvalContext } from "./context.js";
import { isDeclaredBefore, type Scope, tableOfLocal } from "./scope.js";

/** Matches the upper-case constants that Ruby, its libraries or CocoaPods define. */
const PREDEFINED =
  /^(RUBY_.*|ARG[VF]|STD(IN|OUT|ERR)|TOPLEVEL_BINDING|DATA|(CORE_)?VERSION|URI|CGI|ERB|CSV|GC|REXML|FFI|PTY|PP|DSL|UI)$/;

/** Classes that a CocoaPods process has, or may have, and podls lacks. */
const LOADED_CLASSES =
  /^(ActiveSupport|Bundler|CLAide|Date|Digest|Encoding|Molinillo|Net|OpenStruct|Process|Psych|Struct|Thread|Time|\w*(Error|Exception))$/;

export function evaluateIdentifier(run: EvalContext, scope: Scope, node: Identifier): Value {
  const local = tableOfLocal(scope, node.name)?.get(node.name);
  if (local) return local;
  if (isDeclaredBefore(scope, node.name, node.start)) return run.absent(NIL);
  return invoke(run, scope, node, undefined, node.name, []);
}

export function evaluateVariable(run: EvalContext, scope: Scope, node: Variable): Value {
  const { name } = node;
  const value = tableOfVariable(run, scope, name)?.get(name);
  if (value) return value;
  if (name === "$~") return run.lastMatch;
  if (/^\$([1-9]|&)$/.test(name)) {
    if (run.lastMatch.kind === "nil") return NIL;
    return invoke(run, scope, node, run.lastMatch, "[]", [integer(Number(name.slice(1)) || 0)]);
  }
  const isRubys = /^\$([^A-Za-z]|std|LOAD|PROGRAM_NAME|VERBOSE|DEBUG)/.test(name);
  if (isRubys || mayBeSetElsewhere(run, name) || (scope.self.kind !== "object" && name.startsWith("@"))) {
    return unknown(`${name} is not set in this file`, run.shown(scope, node));
  }
  return run.absent(NIL);
}

export function tableOfVariable(run: EvalContext, { self, modules }: Scope, name: string): Table | undefined {
  if (name.startsWith("$")) return run.globals;
  if (name.startsWith("@@")) {
    const [inner = run.root] = modules;
    return (inner.ancestors().find(({ members }) => members.has(name)) ?? inner).members;
  }
  return self.kind === "object" ? self.members : undefined;
}

export function evaluateConstant(run: EvalContext, scope: Scope, node: Constant): Value {
  const { name } = node;
  const value = lookUpConstant(run, scope, node);
  if (value) return value;
  // Classes come from gems that podls does not know, but a name like IOS_VERSION is the author's own.
  const isOwn =
    (/^([A-Z][A-Z\d_]{2,}|NO|None|True|False)$/.test(name) && !PREDEFINED.test(name)) ||
    run.dialect.expectsConstant?.(name);
  if (node.scope || !isOwn) {
    return unknown(`${name} is not defined in any code that podls has read`, run.shown(scope, node));
  }
  const known = [...scope.modules, run.root].flatMap((module) => [...module.constants.keys()]);
  return run.fail(
    { kind: "undefined-constant", name, suggestion: closestWord(name, known) },
    scope,
    node,
    node,
  );
}

export function lookUpConstant(run: EvalContext, scope: Scope, node: Constant): Value | undefined {
  const owner = node.scope && evaluate(run, scope, node.scope);
  if (owner?.kind === "unknown") return owner;
  const hasIt = (module: RubyModule): boolean => module.constants.has(node.name);
  const inherited = (module: Value | undefined) =>
    module instanceof RubyModule ? module.ancestors().find(hasIt) : undefined;
  const holder = owner
    ? inherited(owner)
    : (scope.modules.find(hasIt) ?? inherited(scope.modules[0]) ?? run.root);
  const definition = holder?.constants.definitions?.get(node.name);
  if (definition && scope.file === run.file) run.trace.definitions.set(node, definition);
  return holder?.constants.get(node.name);
}

export function evaluateDefined(run: EvalContext, scope: Scope, operand: Node): Value {
  if (operand.kind === "begin" && operand.body.length === 1 && operand.body[0]) {
    return evaluateDefined(run, scope, operand.body[0]);
  }
  const answer = isDefined(run, scope, operand);
  if (answer === undefined) return unknown("what is defined depends on code that podls has not read");
  return answer ? string("expression") : run.absent(NIL);
}

function isDefined(run: EvalContext, scope: Scope, node: Node): boolean | undefined {
  const presence = (value: Value | undefined, otherwise: boolean | undefined): boolean | undefined =>
    !value ? otherwise : value.kind === "unknown" ? undefined : true;
  switch (node.kind) {
    case "identifier":
      if (tableOfLocal(scope, node.name) || isDeclaredBefore(scope, node.name, node.start)) return true;
      return respondsTo(run, scope.self, node.name);
    case "variable":
      return presence(
        tableOfVariable(run, scope, node.name)?.get(node.name),
        mayBeSetElsewhere(run, node.name) ? undefined : false,
      );
    case "constant":
      if (node.scope && isDefined(run, scope, node.scope) === false) return false;
      return presence(
        lookUpConstant(run, scope, node),
        mayBeGemConstant(run, scope, node) ? undefined : false,
      );
    case "call": {
      if (node.form === "index") return node.receiver && isDefined(run, scope, node.receiver);
      if (node.receiver && !isDefined(run, scope, node.receiver)) return undefined;
      return respondsTo(run, node.receiver ? evaluate(run, scope, node.receiver) : scope.self, node.name);
    }
    default:
      return true;
  }
}

function mayBeGemConstant(run: EvalContext, scope: Scope, { name, scope: outer }: Constant): boolean {
  if (!run.process.isWhole || run.hasUnreadCode) return true;
  if (!outer) return PREDEFINED.test(name) || LOADED_CLASSES.test(name);
  const owner = evaluate(run, scope, outer);
  return !(owner instanceof UserModule) || owner instanceof HostModule;
}

function mayBeSetElsewhere(run: EvalContext, name: string): boolean {
  const { isWhole, hasUnreadScript } = run.process;
  return isWhole ? hasUnreadScript && name.startsWith("$") : run.mayHaveOtherNames;
}
