import type { Span } from "../base/text/span.js";

export interface PhpComment extends Span {
  readonly text: string;
  readonly isBlock: boolean;
}

/** Yields what PHP 8 tokenizes as T_COMMENT: no doc comments, and nothing in strings or outside the PHP tags. */
export function* phpComments(text: string): Generator<PhpComment> {
  const nesting: Context[] = [];
  let position = afterOpenTag(text, 0);

  while (position < text.length) {
    const context = nesting.at(-1);
    if (context && context !== "braces") {
      position = scanString(text, position, context, nesting);
      continue;
    }

    const match = search(CODE_TOKEN, text, position);
    if (!match) return;
    const { 0: token, index: start } = match;
    position = start + token.length;

    if (token === "#" || token === "//" || token === "/*") {
      const isBlock = token === "/*";
      position = isBlock
        ? after(/\*\//g, text, position)
        : (search(/[\r\n]|\?>/g, text, position)?.index ?? text.length);
      const comment = text.slice(start, position);
      if (!/^\/\*\*[ \t\r\n]/.test(comment)) yield { start, end: position, text: comment, isBlock };
    } else if (token === "?>") position = afterOpenTag(text, position);
    else if (token === "{") nesting.push("braces");
    else if (token === "}") nesting.pop();
    else if (token === "'" || token === '"' || token === "`") {
      nesting.push({ closer: token, isHeredoc: false, interpolates: token !== "'" });
    } else if (match.groups?.label) {
      nesting.push({ closer: match.groups.label, isHeredoc: true, interpolates: match.groups.quote !== "'" });
    } else if (match.groups?.halt) return;
  }
}

interface OpenString {
  /** This is a quote, or a heredoc's label. */
  readonly closer: string;
  readonly isHeredoc: boolean;
  readonly interpolates: boolean;
}

/** Code can nest in a string, as in "{$row["id"]}", so the two share a stack. */
type Context = OpenString | "braces";

const NAME_CHARACTER = /[\w\u0080-\uffff]/;

const CODE_TOKEN = new RegExp(
  [
    /#(?!\[)|\/[/*]|\?>|[{}'"`]/,
    /<<<[ \t]*(?<quote>["']?)(?<label>[a-z_\u0080-\uffff][\w\u0080-\uffff]*)\k<quote>(?=[\r\n])/,
    /(?<![\w$\\\u0080-\uffff]|->)(?<halt>__halt_compiler)(?![\w\\\u0080-\uffff])/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "gi",
);

/** Reads on to where the string ends or code is interpolated, and updates `nesting`. */
function scanString(text: string, from: number, open: OpenString, nesting: Context[]): number {
  for (let position = from; position < text.length; position++) {
    const character = text[position];
    const next = text[position + 1];
    if (character === "\\") {
      // No backslash keeps a heredoc's label from ending it.
      if (next !== "\n" && next !== "\r") position++;
    } else if (open.interpolates && (character === "{" ? next === "$" : character === "$" && next === "{")) {
      nesting.push("braces");
      return position + (character === "{" ? 1 : 2);
    } else if (!open.isHeredoc && character === open.closer) {
      nesting.pop();
      return position + 1;
    } else if (open.isHeredoc && (character === "\n" || character === "\r")) {
      const label = search(/[^ \t]/g, text, position + 1)?.index ?? text.length;
      const end = label + open.closer.length;
      if (!text.startsWith(open.closer, label) || NAME_CHARACTER.test(text.charAt(end))) continue;
      nesting.pop();
      return end;
    }
  }
  return text.length;
}

function afterOpenTag(text: string, from: number): number {
  return after(/<\?(?:php(?![^ \t\r\n])|=)/gi, text, from);
}

function after(pattern: RegExp, text: string, from: number): number {
  return search(pattern, text, from) ? pattern.lastIndex : text.length;
}

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}
