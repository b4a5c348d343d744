// Most edits stay inside one statement. Parsing that alone costs the same in a file of any length.

import { type Concrete, shifted } from "./concrete.js";
import { matchAt } from "./lines.js";
import { isRefused } from "./strictness.js";

export interface Change {
  readonly startIndex: number;
  readonly oldEndIndex: number;
  readonly newEndIndex: number;
}

const BODIES = new Set(["program", "body_statement", "block_body", "then", "else", "ensure", "do", "begin"]);
const MAX_LENGTH = 1000;

/** The tree of `text`, from that before `change`. Undefined if the change could reach beyond a statement. */
export function splice(
  root: Concrete,
  text: string,
  change: Change,
  parse: (code: string) => Concrete | undefined,
): Concrete | undefined {
  const path = pathToStatement(root, change);
  const statement = path.pop();
  if (!statement || hasHeredoc(statement)) return undefined;
  const shift = change.newEndIndex - change.oldEndIndex;
  const code = text.slice(statement.start, statement.end + shift);
  // Otherwise the statement might join a neighbour, or open a heredoc.
  const standsAlone =
    code.length <= MAX_LENGTH &&
    /^\w[^]*[\w'")\]}!]$/.test(code) &&
    !/<<|__END__/.test(code) &&
    matchAt(/(?<=^[ \t]*)/my, text, statement.start) &&
    matchAt(/[ \t]*\r?\n|[ \t]+#/y, text, statement.end + shift);
  const alone = standsAlone ? parse(`${code}\n`) : undefined;
  const parsed = alone?.children[0];
  if (!alone || parsed?.end !== code.length || isRefused(alone, code)) return undefined;

  let [old, replacement] = [statement, { ...shifted(parsed, statement.start), field: statement.field }];
  for (const parent of path.reverse()) {
    const at = parent.children.indexOf(old);
    const children = parent.children.map((child, index) =>
      index < at ? child : index > at ? shifted(child, shift) : replacement,
    );
    [old, replacement] = [parent, { ...parent, end: parent.end + shift, children }];
  }
  return replacement;
}

/** From the root to the innermost statement that holds the change and keeps its first character. */
function pathToStatement(root: Concrete, { startIndex, oldEndIndex }: Change): Concrete[] {
  const path: Concrete[] = [];
  let length = 0;
  for (let node: Concrete | undefined = root; node?.named;) {
    if (/^(comment|heredoc_body|interpolation|uninterpreted)$/.test(node.type)) break;
    const isStatement = BODIES.has(path.at(-1)?.type ?? "") && !/^(rescue|else|ensure)$/.test(node.type);
    path.push(node);
    if (isStatement && node.start < startIndex) length = path.length;
    node = node.children.find(({ start, end }) => start <= startIndex && oldEndIndex <= end);
  }
  return path.slice(0, length);
}

function hasHeredoc(node: Concrete): boolean {
  return node.type.startsWith("heredoc") || node.children.some(hasHeredoc);
}
