// Swift literals, broken into lines as a person would break them.

/** A string is Swift code, and a list is an array literal. */
export type Expression = string | readonly Expression[] | Call;

interface Call {
  readonly callee: string;
  readonly args: readonly (readonly [label: string, value: Expression])[];
}

const WIDTH = 100;
const INDENT = "    ";

/** Leaves out the arguments that are undefined or empty lists. */
export function call(callee: string, labeled: Record<string, Expression | undefined>): Call {
  const args = Object.entries(labeled).flatMap(([label, value]) =>
    value === undefined || (Array.isArray(value) && value.length === 0) ? [] : [[label, value] as const],
  );
  return { callee, args };
}

/** A string literal in which nothing is interpolated, and nothing is hidden from the reader. */
export function quoted(text: string): string {
  const escaped = text
    .replace(/["\\]/g, "\\$&")
    .replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
  return `"${escaped}"`;
}

/** `label` is what stands before the expression on its line. */
export function layOut(expression: Expression, indent = "", label = ""): string {
  if (typeof expression === "string") return expression;
  const line = onOneLine(expression);
  if (indent.length + label.length + line.length < WIDTH && !holdsCalls(expression)) return line;

  const inner = indent + INDENT;
  if (!("callee" in expression))
    return `[\n${expression.map((item) => `${inner}${layOut(item, inner)},\n`).join("")}${indent}]`;
  // Before Swift 6.1, no comma may follow the last argument.
  const args = expression.args.map(
    ([name, value]) => `${inner}${name}: ${layOut(value, inner, `${name}: `)}`,
  );
  return `${expression.callee}(\n${args.join(",\n")}\n${indent})`;
}

function onOneLine(expression: Expression): string {
  if (typeof expression === "string") return expression;
  if (!("callee" in expression)) return `[${expression.map(onOneLine).join(", ")}]`;
  return `${expression.callee}(${expression.args.map(([name, value]) => `${name}: ${onOneLine(value)}`).join(", ")})`;
}

function holdsCalls(expression: Expression): boolean {
  if (typeof expression === "string") return false;
  if ("callee" in expression) return expression.args.some(([, value]) => holdsCalls(value));
  return expression.some((item) => typeof item !== "string" || item.startsWith(".package("));
}
