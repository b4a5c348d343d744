// Works out the plain parts of a Node script: literals, constants, paths and `require.resolve`.
// It has no loops and makes only a few calls of the script's own functions, so its work is bounded by the text.

import type * as Syntax from "acorn";
import { acornLibrary } from "../../base/libraries.js";
import { Variables } from "./variables.js";

/** Stands for a value that podls cannot work out. */
export const UNKNOWN = Symbol("unknown");

/** An object with this key may have others that podls cannot work out. */
export const HAS_MORE = Symbol("has more");

export type Properties = Record<string | symbol, unknown>;

/** Thrown by a built-in function where Node would throw. */
export class ScriptError {
  constructor(readonly message: string) {}
}

/** Thrown by `process.exit`, which no script can catch. */
export class ScriptExit {
  constructor(readonly status: unknown) {}
}

class Return {
  constructor(readonly value: unknown) {}
}

export interface ScriptResult {
  /** The value of the last expression, which `node --print` prints. */
  readonly value: unknown;
  readonly error?: ScriptError;
  readonly exit?: ScriptExit;
  /** Whether every statement was followed. One that was not may have changed any object. */
  readonly isComplete: boolean;
  /** Whether every value was known as well, so that the script did nothing else. */
  readonly isExact: boolean;
}

const MAX_TEXT_LENGTH = 10_000;
const MAX_CALLS = 20;

/** Evaluates a script among the given globals. `export default` is stored in `module.exports`. */
export function evaluateScript(text: string, globals: Properties): ScriptResult {
  const script = new Script(globals);
  const ended = (ending: Pick<ScriptResult, "value" | "error" | "exit">): ScriptResult => ({
    ...ending,
    isComplete: script.isComplete,
    isExact: script.isExact,
  });
  try {
    const sourceType = /^\s*(import|export)\b/m.test(text) ? "module" : "script";
    const { body } = acornLibrary().parse(text, { ecmaVersion: "latest", sourceType });
    return ended({ value: script.runAll(body) });
  } catch (error) {
    if (error instanceof ScriptError) return ended({ value: undefined, error });
    if (error instanceof ScriptExit) return ended({ value: undefined, exit: error });
    if (error instanceof SyntaxError || error instanceof RangeError)
      return { value: UNKNOWN, isComplete: false, isExact: false };
    throw error;
  }
}

export function propertyOf(owner: unknown, key: unknown): unknown {
  if (owner === undefined || owner === null) return undefined;
  if (!hasProperties(owner) || (typeof key !== "string" && typeof key !== "number")) return UNKNOWN;
  if (Object.hasOwn(owner, key)) return owner[key];
  return HAS_MORE in owner || Array.isArray(owner) ? UNKNOWN : undefined;
}

export function hasProperties(value: unknown): value is Properties {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

class Script {
  isComplete = true;
  isExact = true;
  private variables: Variables;
  private calls = 0;

  constructor(globals: Properties) {
    this.variables = new Variables({ undefined, ...globals });
  }

  runAll(statements: readonly Syntax.AnyNode[]): unknown {
    for (const node of statements)
      if (node.type === "FunctionDeclaration" && node.id)
        this.variables.declare(node.id.name, this.closure(node));
    return statements.map((statement) => this.run(statement)).at(-1);
  }

  private run(node: Syntax.AnyNode): unknown {
    switch (node.type) {
      case "ExpressionStatement":
        return this.evaluate(node.expression);
      case "BlockStatement":
        return this.within(new Variables({}, this.variables), () => this.runAll(node.body));
      case "VariableDeclaration":
        for (const { id, init } of node.declarations)
          this.assign(id, init ? this.evaluate(init) : undefined, node.kind === "var" ? "hoist" : "declare");
        return undefined;
      case "ReturnStatement":
        throw new Return(node.argument ? this.evaluate(node.argument) : undefined);
      case "IfStatement": {
        const condition = this.evaluate(node.test);
        if (condition === UNKNOWN) return this.skip();
        return condition ? this.run(node.consequent) : node.alternate ? this.run(node.alternate) : undefined;
      }
      case "TryStatement":
        return this.runGuarded(node);
      case "ImportDeclaration":
        return this.runImport(node);
      case "ExportDefaultDeclaration":
        return store(this.variables.get("module"), "exports", this.evaluate(node.declaration));
      case "FunctionDeclaration":
      case "EmptyStatement":
        return undefined;
      default:
        return this.skip();
    }
  }

  private runGuarded({ block, handler, finalizer }: Syntax.TryStatement): unknown {
    if (finalizer) this.isExact = false;
    try {
      return this.run(block);
    } catch (error) {
      if (!(error instanceof ScriptError) || !handler) throw error;
      return this.run(handler.body);
    }
  }

  private runImport({ source, specifiers }: Syntax.ImportDeclaration): undefined {
    const module = invoke(this.variables.get("require"), [source.value]);
    for (const specifier of specifiers) {
      const name = specifier.type === "ImportSpecifier" ? this.keyOf(specifier.imported, false) : undefined;
      this.variables.declare(specifier.local.name, name ? propertyOf(module, name) : module);
    }
  }

  private within(variables: Variables, work: () => unknown): unknown {
    const outer = this.variables;
    this.variables = variables;
    try {
      return work();
    } finally {
      this.variables = outer;
    }
  }

  /** A function that cannot be followed to its end gives an unknown, and spoils nothing else. */
  private closure(node: Syntax.Function): unknown {
    if (node.async || node.generator) return UNKNOWN;
    const outer = this.variables;
    const call = (...args: unknown[]): unknown => {
      if (++this.calls > MAX_CALLS) return UNKNOWN;
      const wasComplete = this.isComplete;
      this.isComplete = true;
      try {
        const value = this.within(new Variables({}, outer, "function"), () => this.runFunction(node, args));
        return this.isComplete ? value : UNKNOWN;
      } finally {
        this.isComplete = wasComplete;
      }
    };
    return Object.assign(call, { [HAS_MORE]: true });
  }

  private runFunction({ params, body }: Syntax.Function, args: readonly unknown[]): unknown {
    for (const [index, param] of params.entries()) this.assign(param, args[index], "declare");
    if (body.type !== "BlockStatement") return this.evaluate(body);
    try {
      this.runAll(body.body);
      return undefined;
    } catch (signal) {
      if (signal instanceof Return) return signal.value;
      if (this.isComplete) throw signal;
      return UNKNOWN;
    }
  }

  private skip(): unknown {
    this.isComplete = this.isExact = false;
    return UNKNOWN;
  }

  private assign(target: Syntax.AnyNode, value: unknown, how: "declare" | "hoist" | "set"): void {
    if (target.type === "Identifier") {
      this.variables[how](target.name, value);
    } else if (target.type === "ObjectPattern") {
      for (const part of target.properties) {
        if (part.type !== "Property") this.assign(part, UNKNOWN, how);
        else this.assign(part.value, propertyOf(value, this.keyOf(part.key, part.computed)), how);
      }
    } else if (target.type === "MemberExpression") {
      const owner = this.evaluate(target.object);
      this.isExact &&= isScriptsOwn(owner);
      store(owner, this.keyOf(target.property, target.computed), value);
    } else if (target.type === "AssignmentPattern") {
      this.assign(target.left, value === undefined ? this.evaluate(target.right) : value, how);
    } else if (target.type === "RestElement") {
      this.assign(target.argument, UNKNOWN, how);
    } else if (target.type === "ArrayPattern") {
      for (const part of target.elements) if (part) this.assign(part, UNKNOWN, how);
    }
  }

  private evaluate(node: Syntax.AnyNode): unknown {
    const value = this.valueOf(node);
    if (value === UNKNOWN) this.isExact = false;
    return value;
  }

  private valueOf(node: Syntax.AnyNode): unknown {
    switch (node.type) {
      case "Literal":
        return node.regex ? UNKNOWN : node.value;
      case "TemplateLiteral": {
        const values = node.expressions.map((expression) => this.evaluate(expression));
        return concatenate(node.quasis.flatMap(({ value }, index) => [value.cooked, values[index] ?? ""]));
      }
      case "Identifier":
        return this.variables.has(node.name) ? this.variables.get(node.name) : UNKNOWN;
      case "ArrayExpression":
        return node.elements.map((element) => element && this.evaluate(element));
      case "ObjectExpression":
        return this.evaluateObject(node);
      case "ChainExpression":
        return this.evaluate(node.expression);
      case "MemberExpression":
        return propertyOf(this.evaluate(node.object), this.keyOf(node.property, node.computed));
      case "CallExpression":
        return invoke(
          this.evaluate(node.callee),
          node.arguments.map((argument) => this.evaluate(argument)),
        );
      case "AssignmentExpression": {
        const value = node.operator === "=" ? this.evaluate(node.right) : UNKNOWN;
        this.assign(node.left, value, "set");
        return value;
      }
      case "ConditionalExpression": {
        const condition = this.evaluate(node.test);
        return condition === UNKNOWN ? UNKNOWN : this.evaluate(condition ? node.consequent : node.alternate);
      }
      case "LogicalExpression": {
        const left = this.evaluate(node.left);
        const isEnough =
          node.operator === "??" ? left !== null && left !== undefined : !left === (node.operator === "&&");
        return left === UNKNOWN || isEnough ? left : this.evaluate(node.right);
      }
      case "UnaryExpression": {
        const operand = this.evaluate(node.argument);
        return node.operator === "!" && operand !== UNKNOWN ? !operand : UNKNOWN;
      }
      case "BinaryExpression":
        return combine(node.operator, this.evaluate(node.left), this.evaluate(node.right));
      default:
        return UNKNOWN;
    }
  }

  private evaluateObject({ properties }: Syntax.ObjectExpression): Properties {
    const object = Object.create(null) as Properties;
    for (const part of properties) {
      if (part.type === "Property") {
        store(
          object,
          this.keyOf(part.key, part.computed),
          part.kind === "init" ? this.evaluate(part.value) : UNKNOWN,
        );
        continue;
      }
      const spread = this.evaluate(part.argument);
      Object.assign(object, spread === UNKNOWN ? { [HAS_MORE]: true } : hasProperties(spread) && spread);
    }
    return object;
  }

  private keyOf(key: Syntax.AnyNode, isComputed: boolean): unknown {
    return key.type === "Identifier" && !isComputed ? key.name : this.evaluate(key);
  }
}

/** Only objects that a script made can change, since the others are shared or cached. */
function isScriptsOwn(owner: unknown): owner is Properties {
  return hasProperties(owner) && Object.getPrototypeOf(owner) === null;
}

function store(owner: unknown, key: unknown, value: unknown): undefined {
  if (!isScriptsOwn(owner)) return;
  if (typeof key === "string") owner[key] = value;
  else owner[HAS_MORE] = true;
}

/** The only functions that a script can get hold of are its own and those among its globals. */
function invoke(callee: unknown, args: unknown[]): unknown {
  return typeof callee === "function" ? (callee as (...args: unknown[]) => unknown)(...args) : UNKNOWN;
}

function combine(operator: string, left: unknown, right: unknown): unknown {
  if (left === UNKNOWN || right === UNKNOWN) return UNKNOWN;
  if (operator === "+") return concatenate([left, right]);
  const isLoose = operator.length === 2;
  const isSame = isLoose ? (left ?? null) === (right ?? null) : left === right;
  return /^[=!]==?$/.test(operator) ? isSame === operator.startsWith("=") : UNKNOWN;
}

function concatenate(parts: readonly unknown[]): unknown {
  const text = parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
  return text === undefined || text.length > MAX_TEXT_LENGTH ? UNKNOWN : text;
}
