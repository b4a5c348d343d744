// Works out the plain parts of a Node script: literals, constants, paths and `require.resolve`.
// Loops and calls of the script's own functions stop after a few thousand steps, so its work is bounded.

import type * as Syntax from "acorn";
import { acornLibrary } from "../../base/libraries.js";
import {
  combine,
  concatenate,
  HAS_MORE,
  hasProperties,
  invoke,
  isScriptsOwn,
  type Properties,
  propertyOf,
  ScriptError,
  ScriptExit,
  ScriptModule,
  store,
  UNKNOWN,
} from "./javascript-values.js";
import { Variables } from "./variables.js";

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
  readonly steps: number;
}

const MAX_STEPS = 5_000;
const MAX_CALLS = 20;

/** Evaluates a script among the given globals. `export default` is stored in `module.exports`. */
export function evaluateScript(text: string, globals: Properties): ScriptResult {
  const script = new Script(globals);
  const ended = (ending: Pick<ScriptResult, "value" | "error" | "exit">): ScriptResult => ({
    ...ending,
    isComplete: script.isComplete,
    isExact: script.isExact,
    steps: script.steps,
  });
  try {
    return ended({ value: script.runAll(statementsOf(text)) });
  } catch (error) {
    if (error instanceof ScriptError) return ended({ value: undefined, error });
    if (error instanceof ScriptExit) return ended({ value: undefined, exit: error });
    if (error instanceof SyntaxError || error instanceof RangeError)
      return { value: UNKNOWN, isComplete: false, isExact: false, steps: script.steps };
    throw error;
  }
}

function statementsOf(text: string): Syntax.AnyNode[] {
  const sourceType = /^\s*(import|export)\b/m.test(text) ? "module" : "script";
  return acornLibrary().parse(text, { ecmaVersion: "latest", sourceType }).body;
}

class Script {
  isComplete = true;
  isExact = true;
  steps = 0;
  private variables: Variables;
  private calls = 0;
  private openLoops = 0;
  /** Other lists, such as those of JSON files, are shared and must not change. */
  private readonly ownLists = new WeakSet<unknown[]>();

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
    // What was not followed may have left the loop.
    if (this.openLoops > 0 && (!this.isExact || ++this.steps > MAX_STEPS)) return this.skip();
    switch (node.type) {
      case "ForInStatement":
      case "ForOfStatement":
        return this.runLoop(node);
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

  private runLoop({ type, left, right, body }: Syntax.ForInStatement | Syntax.ForOfStatement): unknown {
    const subject = this.evaluate(right);
    const items: unknown =
      type === "ForOfStatement"
        ? subject
        : hasProperties(subject) && !(HAS_MORE in subject) && Object.keys(subject);
    const target = left.type === "VariableDeclaration" && left.kind !== "var" && left.declarations[0]?.id;
    if (!Array.isArray(items) || !target) return this.skip();
    this.openLoops++;
    try {
      for (const item of items) {
        if (!this.isExact) return this.skip();
        this.within(new Variables({}, this.variables), () => {
          this.assign(target, item, "declare");
          this.run(body);
        });
      }
    } finally {
      this.openLoops--;
    }
    return undefined;
  }

  private runModule({ text, globals }: ScriptModule): unknown {
    this.steps += text.length / 10;
    if (!this.mayCall()) return UNKNOWN;
    const module = Object.create(null) as Properties;
    module.exports = Object.create(null);
    const variables = new Variables({ undefined, ...globals, module, exports: module.exports });
    this.within(variables, () => this.runAll(statementsOf(text)));
    return module.exports;
  }

  private mayCall(): boolean {
    return ++this.calls <= MAX_CALLS && this.steps <= MAX_STEPS;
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
  private closure(node: Syntax.FunctionDeclaration): unknown {
    if (node.async || node.generator) return UNKNOWN;
    const outer = this.variables;
    const call = (...args: unknown[]): unknown => {
      if (!this.mayCall()) return UNKNOWN;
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

  private runFunction({ params, body }: Syntax.FunctionDeclaration, args: readonly unknown[]): unknown {
    for (const [index, param] of params.entries()) this.assign(param, args[index], "declare");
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
    this.steps++;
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
      case "ArrayExpression": {
        const list = this.evaluateList(node.elements);
        this.ownLists.add(list);
        return list;
      }
      case "ObjectExpression":
        return this.evaluateObject(node);
      case "ChainExpression":
        return this.evaluate(node.expression);
      case "MemberExpression":
        return propertyOf(this.evaluate(node.object), this.keyOf(node.property, node.computed));
      case "CallExpression":
        return this.evaluateCall(node);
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

  private evaluateCall({ callee, arguments: written }: Syntax.CallExpression): unknown {
    if (
      callee.type === "MemberExpression" &&
      !callee.computed &&
      this.keyOf(callee.property, false) === "push"
    ) {
      const list = this.evaluate(callee.object);
      return Array.isArray(list) && this.ownLists.has(list)
        ? list.push(...this.evaluateList(written))
        : UNKNOWN;
    }
    const result = invoke(this.evaluate(callee), this.evaluateList(written));
    return result instanceof ScriptModule ? this.runModule(result) : result;
  }

  private evaluateList(nodes: readonly (Syntax.AnyNode | null)[]): unknown[] {
    return nodes.flatMap((node) => {
      if (node?.type !== "SpreadElement") return [node && this.evaluate(node)];
      const items = this.evaluate(node.argument);
      if (Array.isArray(items) && (this.steps += items.length) <= MAX_STEPS) return items as unknown[];
      this.isExact = false;
      return [UNKNOWN];
    });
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
      const spread = this.steps > MAX_STEPS ? this.skip() : this.evaluate(part.argument);
      if (hasProperties(spread)) this.steps += Object.keys(spread).length;
      Object.assign(object, spread === UNKNOWN ? { [HAS_MORE]: true } : hasProperties(spread) && spread);
    }
    return object;
  }

  private keyOf(key: Syntax.AnyNode, isComputed: boolean): unknown {
    return key.type === "Identifier" && !isComputed ? key.name : this.evaluate(key);
  }
}
