// Lowers the grammar's concrete tree to the shapes of tree.ts.

import { type Span, spanOf } from "../../base/text/span.js";
import { type CstNode, field, operands } from "./cst.js";
import { textOf } from "./lines.js";
import {
  type LiteralContext,
  lowerCharacter,
  lowerDelimited,
  lowerHeredoc,
  lowerNumber,
  lowerString,
  lowerWords,
} from "./literals.js";
import type { Begin, Block, Body, Call, If, Node, Pair, Parameter, Rescue, Splat } from "./tree.js";

/** This is the name that repairs write where something is missing. It is lowered to a gap. */
export const HOLE = "__podls_hole__";

export function lower(root: CstNode, text: string, heredocs: LiteralContext["heredocs"]): Body {
  return new Lowering(text, heredocs).body(root);
}

const UNSUPPORTED: Readonly<Record<string, string>> = {
  case_match: "pattern matching",
  match_pattern: "pattern matching",
  test_pattern: "pattern matching",
  begin_block: "a BEGIN block",
  end_block: "an END block",
  complex: "a complex number",
  rational: "a rational number",
  forward_argument: "argument forwarding",
};

const PARAMETER_ROLES: Readonly<Record<string, Parameter["role"]>> = {
  splat_parameter: "rest",
  forward_parameter: "rest",
  keyword_parameter: "keyword",
  hash_splat_parameter: "keyword-rest",
  hash_splat_nil: "keyword-rest",
  block_parameter: "block",
};

const CLAUSES = new Set(["rescue", "else", "ensure"]);

class Lowering implements LiteralContext {
  constructor(
    readonly text: string,
    readonly heredocs: LiteralContext["heredocs"],
  ) {}

  body(node: CstNode | undefined): Node[] {
    const body: Node[] = [];
    for (const child of operands(node)) {
      if (child.type === "empty_statement" || child.type === "uninterpreted" || CLAUSES.has(child.type))
        continue;
      body.push(this.node(child));
    }
    return body;
  }

  private node(node: CstNode): Node {
    const { type, start, end } = node;
    switch (type) {
      case "string":
        return lowerString(node, this);
      case "chained_string":
        return {
          kind: "adjacent-strings",
          start,
          end,
          strings: operands(node).map((part) => lowerString(part, this)),
        };
      case "heredoc_beginning":
        return lowerHeredoc(node, this);
      case "character":
        return lowerCharacter(node, this.text);
      case "delimited_symbol":
      case "regex":
      case "subshell":
        return lowerDelimited(node, this);
      case "string_array":
      case "symbol_array":
        return lowerWords(node, this);
      case "simple_symbol":
      case "hash_key_symbol": {
        const name = { start: type === "simple_symbol" ? start + 1 : start, end };
        return { kind: "symbol", start, end, parts: [{ start: name.start, end, text: this.name(name) }] };
      }
      case "integer":
      case "float":
        return lowerNumber(node, this.text);
      case "nil":
      case "true":
      case "false":
      case "self":
        return { kind: type, start, end };
      case "identifier":
      case "super":
      case "file":
      case "line":
      case "encoding": {
        const name = this.name(node);
        return name ? { kind: "identifier", start, end, name } : { kind: "broken", start, end };
      }
      case "instance_variable":
      case "class_variable":
      case "global_variable":
        return { kind: "variable", start, end, name: this.name(node) };
      case "constant":
        return { kind: "constant", start, end, name: this.name(node), nameSpan: { start, end } };
      case "scope_resolution": {
        const name = field(node, "name") ?? node;
        const scope = this.optional(node, "scope");
        return { kind: "constant", start, end, scope, name: this.name(name), nameSpan: spanOf(name) };
      }
      case "array":
        return { kind: "array", start, end, bracketed: true, items: this.list(operands(node)) };
      case "right_assignment_list":
        return { kind: "array", start, end, bracketed: false, items: this.list(operands(node)) };
      case "hash":
        return {
          kind: "hash",
          start,
          end,
          braced: true,
          entries: operands(node).map((entry) => this.entry(entry)),
        };
      case "splat_argument":
      case "rest_assignment":
        return this.splat(node);
      case "range": {
        const exclusive = field(node, "operator")?.type === "...";
        const [from, to] = [this.optional(node, "begin"), this.optional(node, "end")];
        return { kind: "range", start, end, from, to, exclusive };
      }
      case "call":
        return this.call(node);
      case "element_reference":
        return this.index(node);
      case "binary":
        return this.binary(node);
      case "unary":
        return this.unary(node);
      case "lambda": {
        const block = this.block(field(node, "body") ?? node);
        return { ...block, start, parameters: this.parameters(field(node, "parameters")) };
      }
      case "yield":
        return { kind: "yield", start, end, args: this.list(operands(operands(node)[0])) };
      case "assignment":
      case "operator_assignment":
        return this.assignment(node);
      case "left_assignment_list":
      case "destructured_left_assignment":
        return { kind: "targets", start, end, items: this.body(node) };
      default:
        return this.control(node) ?? this.definition(node) ?? this.unsupported(node);
    }
  }

  private control(node: CstNode): Node | undefined {
    const { type, start, end } = node;
    switch (type) {
      case "if":
      case "unless":
      case "elsif": {
        const alternative = field(node, "alternative");
        const otherwise = alternative?.type === "elsif" ? [this.node(alternative)] : this.body(alternative);
        const then = this.body(field(node, "consequence"));
        return this.branch(node, type === "elsif" ? "elsif" : "statement", then, otherwise);
      }
      case "if_modifier":
      case "unless_modifier":
        return this.branch(node, "modifier", [this.child(node, "body")], []);
      case "conditional":
        return this.branch(
          node,
          "ternary",
          [this.child(node, "consequence")],
          [this.child(node, "alternative")],
        );
      case "case": {
        const whens = ofType(node, "when").map((when) => ({
          ...spanOf(when),
          patterns: ofType(when, "pattern").flatMap((pattern) => this.body(pattern)),
          body: this.body(field(when, "body")),
        }));
        const otherwise = this.body(ofType(node, "else")[0]);
        return { kind: "case", start, end, subject: this.optional(node, "value"), whens, otherwise };
      }
      case "while":
      case "until":
      case "while_modifier":
      case "until_modifier": {
        const form = type.endsWith("modifier") ? "modifier" : "statement";
        const body = form === "modifier" ? [this.child(node, "body")] : this.body(field(node, "body"));
        const condition = this.child(node, "condition");
        return { kind: "while", start, end, form, until: type.startsWith("until"), condition, body };
      }
      case "for": {
        const collection = this.body(field(node, "value"))[0] ?? gapAt(end);
        const body = this.body(field(node, "body"));
        return { kind: "for", start, end, target: this.child(node, "pattern"), collection, body };
      }
      case "begin":
        return this.begin(node, "statement");
      case "parenthesized_statements":
        return this.begin(node, "parentheses");
      case "rescue_modifier": {
        const handler = this.child(node, "handler");
        const rescues = [{ ...spanOf(handler), classes: [], body: [handler] }];
        const body = [this.child(node, "body")];
        return { kind: "begin", start, end, form: "modifier", body, rescues, otherwise: [], ensure: [] };
      }
      case "return":
      case "break":
      case "next":
        return { kind: type, start, end, value: asOneValue(this.list(operands(operands(node)[0]))) };
      default:
        return undefined;
    }
  }

  private definition(node: CstNode): Node | undefined {
    const { type, start, end } = node;
    switch (type) {
      case "method":
      case "singleton_method": {
        const name = field(node, "name") ?? node;
        return {
          kind: "def",
          start,
          end,
          owner: this.optional(node, "object"),
          name: this.name(name),
          nameSpan: spanOf(name),
          parameters: this.parameters(field(node, "parameters")),
          body: this.guardedBody(node),
        };
      }
      case "module":
      case "class": {
        const [superclass] = this.body(field(node, "superclass"));
        const name = this.child(node, "name");
        return { kind: "module", start, end, form: type, name, superclass, body: this.guardedBody(node) };
      }
      case "singleton_class": {
        const name = this.child(node, "value");
        return { kind: "module", start, end, form: "singleton", name, body: this.guardedBody(node) };
      }
      default:
        return undefined;
    }
  }

  private unsupported(node: CstNode): Node {
    const { type, start, end } = node;
    const children = operands(node).flatMap((child) => {
      if (child.field === "value") return [this.node(child)];
      if (child.type === "in_clause") return this.body(field(child, "body"));
      if (child.type === "else") return this.body(child);
      return type.endsWith("_block") ? [this.node(child)] : [];
    });
    return { kind: "unsupported", start, end, what: UNSUPPORTED[type] ?? `\`${type}\``, children };
  }

  private call(node: CstNode): Node {
    const { start, end } = node;
    const method = field(node, "method");
    const list = field(node, "arguments");
    const blockNode = field(node, "block");
    const block = blockNode && this.block(blockNode);
    const { args, blockArgument } = this.argumentsOf(operands(list));
    const operator = field(node, "operator");
    const call: Call = {
      kind: "call",
      start,
      end,
      form: list?.children[0]?.type === "(" ? "parentheses" : "bare",
      receiver: this.optional(node, "receiver"),
      safe: operator?.type === "&.",
      // `a.(1)` is short for `a.call(1)`.
      name: method ? this.name(method) : "call",
      nameSpan: spanOf(method ?? operator ?? node),
      args,
      block,
      blockArgument,
    };
    if (call.name || call.receiver) return call;
    // The head of a block was beyond repair, but its body is still worth reading.
    const children = block ? [{ kind: "broken", ...call.nameSpan } as const, block] : [];
    return { kind: "unsupported", start, end, what: "a line with a syntax error", children };
  }

  private index(node: CstNode): Call {
    const items = operands(node).filter((child) => child.field === undefined);
    const bracket = node.children.find((child) => child.type === "[") ?? node;
    const block = field(node, "block");
    return {
      ...operatorCall(node, "[]", bracket, this.child(node, "object"), []),
      form: "index",
      ...this.argumentsOf(items),
      block: block && this.block(block),
    };
  }

  private binary(node: CstNode): Node {
    const { start, end } = node;
    const [left, right] = [this.child(node, "left"), this.child(node, "right")];
    const operator = field(node, "operator") ?? node;
    const name = operator.type;
    if (name === "&&" || name === "and") return { kind: "and", start, end, left, right };
    if (name === "||" || name === "or") return { kind: "or", start, end, left, right };
    return operatorCall(node, name, operator, left, [right]);
  }

  private unary(node: CstNode): Node {
    const { start, end } = node;
    const operand = this.child(node, "operand");
    const operator = field(node, "operator") ?? node;
    const name = this.name(operator);
    if (name === "!" || name === "not") return { kind: "not", start, end, operand };
    if (name === "defined?") return { kind: "defined", start, end, operand };
    if (name !== "~" && (operand.kind === "integer" || operand.kind === "float")) {
      return { ...operand, start, value: name === "-" ? 0 - operand.value : operand.value };
    }
    return operatorCall(node, name === "~" ? name : `${name}@`, operator, operand, []);
  }

  private assignment(node: CstNode): Node {
    const { start, end } = node;
    const sign = field(node, "operator");
    const operator = sign && this.name(sign).slice(0, -1);
    const value = asOneValue([this.child(node, "right")]) ?? gapAt(end);
    return { kind: "assignment", start, end, target: this.child(node, "left"), operator, value };
  }

  private argumentsOf(items: readonly CstNode[]): { args: Node[]; blockArgument: Node | undefined } {
    const last = items.at(-1);
    if (last?.type !== "block_argument") return { args: this.list(items), blockArgument: undefined };
    return { args: this.list(items.slice(0, -1)), blockArgument: this.body(last)[0] };
  }

  /** Gathers trailing options into one hash. */
  private list(items: readonly CstNode[]): Node[] {
    const firstOption = items.findLastIndex((item) => !isOption(item)) + 1;
    const list = items.slice(0, firstOption).map((item) => this.node(item));
    const entries = items.slice(firstOption).map((item) => this.entry(item));
    const [first, last] = [entries[0], entries.at(-1)];
    if (first && last) list.push({ kind: "hash", start: first.start, end: last.end, braced: false, entries });
    return list;
  }

  private entry(node: CstNode): Pair | Splat {
    if (node.type !== "pair") return this.splat(node);
    const { start, end } = node;
    const key = this.child(node, "key");
    const value = this.optional(node, "value") ?? this.shorthand(key);
    if (node.children.some((child) => child.type === "=>")) {
      return { kind: "pair", start, end, style: "rocket", key, value };
    }
    const symbol: Node = key.kind === "string" ? { kind: "symbol", ...spanOf(key), parts: key.parts } : key;
    return { kind: "pair", start, end, style: "colon", key: symbol, value };
  }

  private shorthand(key: Span): Node {
    const name = this.name(key);
    if (/^[A-Z]/.test(name)) return { kind: "constant", ...spanOf(key), name, nameSpan: spanOf(key) };
    return { kind: "identifier", ...spanOf(key), name };
  }

  private splat(node: CstNode): Splat {
    return { kind: "splat", start: node.start, end: node.end, value: this.body(node)[0] };
  }

  private block(node: CstNode): Block {
    const { start, end, children } = node;
    const parameters = field(node, "parameters");
    const inside = { start: (parameters ?? children[0])?.end ?? start, end: children.at(-1)?.start ?? end };
    const body = this.guardedBody(node);
    return { kind: "block", start, end, parameters: this.parameters(parameters), body, inside };
  }

  private parameters(list: CstNode | undefined): Parameter[] {
    const declared = operands(list).filter((node) => node.field !== "locals");
    return declared.map((node): Parameter => {
      if (node.type === "destructured_parameter") {
        return { ...spanOf(node), role: "group", name: "", members: this.parameters(node) };
      }
      const name = node.type === "identifier" ? node : field(node, "name");
      const { start, end } = name ?? node;
      return {
        start,
        end,
        role: PARAMETER_ROLES[node.type] ?? "positional",
        name: name ? this.name(name) : "",
        fallback: this.optional(node, "value"),
      };
    });
  }

  private branch(node: CstNode, form: If["form"], first: Body, second: Body): If {
    const [then, otherwise] = node.type.startsWith("unless") ? [second, first] : [first, second];
    const condition = this.child(node, "condition");
    return { kind: "if", start: node.start, end: node.end, form, condition, then, otherwise };
  }

  /** Lowers the body of a block, method or class, which may have `rescue` and `ensure` of its own. */
  private guardedBody(owner: CstNode): Body {
    const body = field(owner, "body");
    if (!body) return [];
    if (body.type !== "body_statement" && body.type !== "block_body") return [this.node(body)];
    return body.children.some((child) => CLAUSES.has(child.type))
      ? [this.begin(body, "implicit")]
      : this.body(body);
  }

  private begin(node: CstNode, form: Begin["form"]): Begin {
    return {
      kind: "begin",
      ...spanOf(node),
      form,
      body: this.body(node),
      rescues: ofType(node, "rescue").map((clause) => this.rescue(clause)),
      otherwise: this.body(ofType(node, "else")[0]),
      ensure: this.body(ofType(node, "ensure")[0]),
    };
  }

  private rescue(node: CstNode): Rescue {
    return {
      ...spanOf(node),
      classes: this.body(field(node, "exceptions")),
      target: this.body(field(node, "variable"))[0],
      body: this.body(field(node, "body")),
    };
  }

  private child(node: CstNode, name: string): Node {
    return this.optional(node, name) ?? gapAt(node.end);
  }

  private optional(node: CstNode, name: string): Node | undefined {
    const child = field(node, name);
    return child && this.node(child);
  }

  private name(span: Span): string {
    const name = textOf(this.text, span);
    return name === HOLE ? "" : name;
  }
}

export function isOption({ type }: CstNode): boolean {
  return type === "pair" || type === "hash_splat_argument";
}

function operatorCall({ start, end }: Span, name: string, sign: Span, receiver: Node, args: Node[]): Call {
  return {
    kind: "call",
    start,
    end,
    form: "operator",
    receiver,
    safe: false,
    name,
    nameSpan: spanOf(sign),
    args,
  };
}

/** Several values, or a splat, make an array. */
function asOneValue(items: readonly Node[]): Node | undefined {
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last || (first === last && first.kind !== "splat")) return first;
  return { kind: "array", start: first.start, end: last.end, bracketed: false, items };
}

function ofType(node: CstNode, type: string): CstNode[] {
  return node.children.filter((child) => child.named && child.type === type);
}

function gapAt(offset: number): Node {
  return { kind: "broken", start: offset, end: offset };
}
