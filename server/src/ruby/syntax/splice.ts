// Most edits stay inside one statement. Parsing that alone costs the same in a file of any length.

import { encloses, type Span } from "../../base/text/span.js";
import type { ParseBudget } from "./budget.js";
import { changeBetween } from "./change.js";
import { shifted } from "./cst.js";
import { matchAt, textOf } from "./lines.js";
import { lower } from "./lower.js";
import { withReplaced } from "./move.js";
import type { ParseResult } from "./read.js";
import { isRefused, misplacedDefinitions } from "./validate.js";
import { collectTrivia } from "./trivia.js";
import { parseCst } from "./tree-sitter.js";
import type { Body, Node } from "./tree.js";

const MAX_LENGTH = 1000;
/** Deeper down, only a parse of the whole file can tell whether the limit on nesting is kept. */
const MAX_BLOCKS = 12;
const LEVELS_PER_BLOCK = 6;

/** The result for `text`, from that before an edit. Undefined if the edit could reach beyond a statement. */
export function splice(
  last: ParseResult,
  text: string,
  disguised: string,
  budget: ParseBudget,
): ParseResult | undefined {
  const { startIndex, oldEndIndex, newEndIndex } = changeBetween(last.text, text);
  const path = statementsAround(last.body, { start: startIndex, end: oldEndIndex });
  // In `subspec('A') { |a| a.dependency 'B' }`, only the outer one has its lines to itself.
  let old = path.pop();
  while (old && !standsAlone(last.text, old)) old = path.pop();
  if (!old || path.length > MAX_BLOCKS || last.misplaced.length > 0) return undefined;
  const span = { start: old.start, end: old.end + newEndIndex - oldEndIndex };
  // A new variable changes how the grammar is shown other lines.
  const isRestAlike =
    disguised.slice(0, span.start) === last.disguised.slice(0, old.start) &&
    disguised.slice(span.end) === last.disguised.slice(old.end);
  if (!isRestAlike || !standsAlone(text, span)) return undefined;

  const alone = parseCst(`${textOf(disguised, span)}\n`, budget);
  const root = alone && shifted(alone, span.start);
  if (root?.children[0]?.end !== span.end) return undefined;
  const { comments, heredocs } = collectTrivia(root, path.length * LEVELS_PER_BLOCK);
  const isInMethod = path.some(({ kind }) => kind === "def");
  if (isRefused(root, text) || misplacedDefinitions(root, text, isInMethod).length > 0) return undefined;
  const [statement] = lower(root, text, heredocs);
  if (statement?.start !== span.start || statement.end !== span.end) return undefined;

  const shift = span.end - old.end;
  return {
    text,
    disguised,
    body: withReplaced(last.body, old, statement),
    comments: [
      ...last.comments.filter(({ end }) => end <= old.start),
      ...comments,
      ...last.comments
        .filter(({ start }) => start >= old.end)
        .map(({ start, end }) => ({ start: start + shift, end: end + shift })),
    ],
    misplaced: last.misplaced,
  };
}

/** Otherwise the statement might join a neighbor, or open a heredoc. */
function standsAlone(text: string, span: Span): boolean {
  const code = textOf(text, span);
  return (
    code.length <= MAX_LENGTH &&
    /^\w[^]*[\w'")\]}!]$/.test(code) &&
    !/<<|__END__/.test(code) &&
    matchAt(/(?<=^[ \t]*)/my, text, span.start) !== undefined &&
    matchAt(/[ \t]*\r?\n|[ \t]+#/y, text, span.end) !== undefined
  );
}

/** Returns the statements that hold the change and keep their first character, from the outermost to the innermost. */
function statementsAround(body: Body, change: Span): Node[] {
  const statement = body.find((node) => node.start < change.start && encloses(node, change));
  return statement ? [statement, ...statementsAround(statementsIn(statement), change)] : [];
}

/** Leaves out the parts of `a if b` and other modifiers, where the grammar does not take just any statement. */
function statementsIn(node: Node): Body {
  switch (node.kind) {
    case "call":
      return node.block?.body ?? [];
    case "assignment":
      return node.value.kind === "call" ? statementsIn(node.value) : [];
    case "def":
    case "module":
    case "for":
      return node.body;
    case "if":
      return node.form === "statement" || node.form === "elsif" ? [...node.then, ...node.otherwise] : [];
    case "case":
      return [...node.whens.flatMap(({ body }) => body), ...node.otherwise];
    case "begin":
      return node.form === "statement" ? node.body : [];
    default:
      return [];
  }
}
