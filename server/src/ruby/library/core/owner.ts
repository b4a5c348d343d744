// Which core class a call goes to.

import type { Invocation } from "../../evaluator/invocation.js";
import type { Call, Node } from "../../syntax/tree.js";
import { Instance, RubyModule, UserModule } from "../../values/object.js";
import { classOf, type Value } from "../../values/value.js";

const CLASSES =
  /^(String|Symbol|Array|Hash|Integer|Float|(Nil|True|False)Class|Range|Regexp|MatchData|Set|Pathname|ENV)$/;
const CLASS_OBJECTS =
  /^(File|IO|Dir|Pathname|FileUtils|JSON|YAML|Shellwords|Object|String|Array|Hash|Integer|Regexp)$/;
const ANCESTORS = /^(BasicObject|Kernel|Comparable|Enumerable|Numeric|Module|Class|Psych)$/;

const GIVES_STRING = /^(to_s|strip|chomp|downcase|upcase)$/;
const FILE_GIVES_STRING = /^(read|join|expand_path|dirname|basename|realpath)$/;

/** The name under which `coreClass` has the value's methods, if it has them. */
export function ownerOf(value: Value): string | undefined {
  if (value.kind === "unknown" || value.kind === "proc") return undefined;
  if (value.kind !== "object") return classOf(value);
  if (value instanceof Instance || value instanceof UserModule) return undefined;
  if (value instanceof RubyModule) return CLASS_OBJECTS.test(value.name) ? `${value.name}.` : undefined;
  return CLASSES.test(value.className) ? value.className : undefined;
}

/** Whether reopening the class or module of this name can add methods to a core class. */
export function isCoreClassName(name: string): boolean {
  return CLASSES.test(name) || CLASS_OBJECTS.test(name) || ANCESTORS.test(name);
}

/** The call as the code spells it. Undefined for one that a built-in method makes on its own behalf. */
export function writtenCall({ node, name, argumentNodes }: Invocation): Call | undefined {
  if (!argumentNodes) return undefined;
  if (node.kind === "call") return node.name === name ? node : undefined;
  const target = node.kind === "assignment" ? node.target : undefined;
  return target?.kind === "call" && `${target.name}=` === name ? target : undefined;
}

/** The receiver's class where the code shows it, so that it holds on every machine and in every branch. */
export function evidentOwner(call: Invocation): string | undefined {
  const node = writtenCall(call)?.receiver;
  if (!node || !call.receiver) return undefined;
  if (isText(node)) return "String";
  const isFixed = node.kind === "constant" ? isCoreClassName(node.name) : node === call.receiver.literal;
  return isFixed ? ownerOf(call.receiver) : undefined;
}

/** An environment variable counts, since nil has none of the methods that strings lack. */
function isText(node: Node): boolean {
  if (node.kind === "string" || node.kind === "shell") return true;
  if (node.kind !== "call" || !node.receiver) return false;
  const constant = node.receiver.kind === "constant" && !node.receiver.scope ? node.receiver.name : undefined;
  if (constant === "ENV") return node.name === "[]";
  if (constant === "File") return FILE_GIVES_STRING.test(node.name);
  return node.name === "to_s" || (GIVES_STRING.test(node.name) && isText(node.receiver));
}
