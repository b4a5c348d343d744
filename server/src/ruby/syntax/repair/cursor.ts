import { type Span, touches } from "../../../base/text/span.js";
import type { ParseBudget } from "../budget.js";
import { HOLE } from "../lower.js";
import { scan } from "./scan.js";
import { endsValue, isDot, startsValue, type Token } from "./token.js";

/**
 * Returns what to write at the cursor so that the tree has a node there. Returns undefined if it has one, or none
 * fits.
 */
export function placeholderAt(text: string, offset: number, budget: ParseBudget): string | undefined {
  const { tokens, comments, interpolations } = scan(text, budget, offset);
  if (comments.some((comment) => comment.start < offset && offset <= comment.end)) return undefined;

  const code = interpolations.find((span) => touches(span, offset));
  if (code) return placeholderAt(text.slice(code.start, code.end), offset - code.start, budget);
  if (tokens.some(({ heredoc }) => heredoc && contains(heredoc, offset))) return undefined;

  const index = tokens.findLastIndex((token) => token.start < offset);
  const [before, next] = [tokens[index], tokens[index + 1]];
  if (before && offset < before.end) return undefined;
  const endsWord = before?.kind === "word" && before.end === offset;
  if (isNewFirstArgument(tokens.slice(0, endsWord ? index : index + 1), tokens.slice(index + 1)))
    return endsWord ? "," : ` ${HOLE},`;
  if (before?.end === offset && (endsValue(before) || before.kind === "keyword")) return undefined;
  // After a complete value only a comma or an operator can follow, but after a name, its arguments.
  if (endsValue(before) && before?.kind !== "word") return undefined;

  const joins = before?.end === offset && (isDot(before) || before.text === ":" || before.text === "::");
  const placeholder = joins || before?.kind === "break" ? HOLE : ` ${HOLE}`;
  if (!next || next.kind === "break" || next.text === "," || next.role === "closer") return `${placeholder} `;
  if (joins) return next.start === offset && next.kind === "word" ? undefined : placeholder;
  if (next.start === offset && startsValue(next)) return undefined;
  if (!startsValue(next)) return next.kind === "keyword" && !next.startsLine ? `${placeholder} ` : undefined;
  return before?.text === "," || before?.role === "list" ? `${placeholder},` : undefined;
}

/** Without a comma after it, such an argument would be read as a call that takes the lines below. */
function isNewFirstArgument(before: readonly Token[], after: readonly Token[]): boolean {
  const isCode = ({ kind }: Token) => kind !== "break";
  const opener = before.findLast(isCode);
  const isFirst = opener?.text === "(" && opener.role === "list";
  return isFirst && after[0]?.kind === "break" && startsValue(after.find(isCode));
}

function contains({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}
