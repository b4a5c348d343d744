// Works out the plain parts of a Node script: literals, constants, paths and `require.resolve`.
// It has no loops and calls none of the script's own functions, so its work is bounded by the text.

import type * as Syntax from "acorn";
import { acornLibrary } from "../../base/libraries.js";

/** Stands for a value that podls cannot work out. */
export const UNKNOWN = Symbol("unknown");

/** An object with this key may have others that podls cannot work out. */
export const HAS_MORE = Symbol("has more");

export type Properties = Record<string | symbol, unknown>;

/** Thrown by a built-in function where Node would throw. */
export class ScriptError {
  constructor(readonly message: string) {}
}

export interface ScriptResult {
  /** The value of the last expression, which `node --print` prints. */
  readonly value: unknown;
  readonly error?: ScriptError;
  /** Whether every statement was followed. One that was not may have changed any object. */
  readonly isComplete: boolean;
}

const MAX_TEXT_LENGTH = 10_000;

/** Evaluates a script among the given globals. `export default` is stored in `module.exports`. */
export function evaluateScript(text: string, globals: Properties): ScriptResult {
  const script = new Script(globals);
  try {
    const sourceType = /^\s*(import|export)\b/m.test(text) ? "module" : "script";
    const { body } = acornLibrary().parse(text, { ecmaVersion: "latest", sourceType });
    return { value: script.runAll(body), isComplete: script.isComplete };
  } catch (error) {
    if (error instanceof ScriptError) return { value: undefined, error, isComplete: script.isComplete };
    if (error instanceof SyntaxError || error instanceof RangeError)
      return { value: UNKNOWN, isComplete: false };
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
  private readonly variables: Map<string, unknown>;

  constructor(globals: Properties) {
    this.variables = new Map(Object.entries({ undefined, ...globals }));
  }

  runAll(statements: readonly Syntax.AnyNode[]): unknown {
    return statements.map((statement) => this.run(statement)).at(-1);
  }

  private run(node: Syntax.AnyNode): unknown {
    switch (node.type) {
      case "ExpressionStatement":
        return this.evaluate(node.expression);
      case "BlockStatement":
        return this.runAll(node.body);
      case "VariableDeclaration":
        for (const { id, init } of node.declarations) this.assign(id, init ? this.evaluate(init) : undefined);
        return undefined;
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

  private runGuarded({ block, handler }: Syntax.TryStatement): unknown {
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
      this.variables.set(specifier.local.name, name ? propertyOf(module, name) : module);
    }
  }

  private skip(): unknown {
    this.isComplete = false;
    return UNKNOWN;
  }

  private assign(target: Syntax.AnyNode, value: unknown): void {
    if (target.type === "Identifier") {
      this.variables.set(target.name, value);
    } else if (target.type === "ObjectPattern") {
      for (const part of target.properties) {
        if (part.type === "Property")
          this.assign(part.value, propertyOf(value, this.keyOf(part.key, part.computed)));
      }
    } else if (target.type === "MemberExpression") {
      store(this.evaluate(target.object), this.keyOf(target.property, target.computed), value);
    }
  }

  private evaluate(node: Syntax.AnyNode): unknown {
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
        this.assign(node.left, value);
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
function store(owner: unknown, key: unknown, value: unknown): undefined {
  if (!hasProperties(owner) || Object.getPrototypeOf(owner) !== null) return;
  if (typeof key === "string") owner[key] = value;
  else owner[HAS_MORE] = true;
}

/** The only functions that a script can get hold of are those among its globals. */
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
