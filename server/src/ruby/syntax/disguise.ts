// Valid Ruby that the grammar misreads is shown to it in another spelling of the same length.
// Names and strings are taken from the real text, so a change inside a string or comment does no harm.

import { matchAt } from "./lines.js";

/** The grammar aborts on a heredoc name of 256 characters, which an unclosed `<<-'DESC` soon reaches. */
const LONG_HEREDOC_NAME = /<<(?=[-~]?(?:\w{200}|'[^']{200}|"[^"]{200}|`[^`]{200}))/g;

/** An operator after a variable, but the start of an argument after a method: `a -1`, `a [0]`, `a /2`. */
const AMBIGUOUS_OPERATOR = / ([-[*&]|<<(?![-~])|\/(?![^\n/]{0,200}\/))(?<=\w .<?)(?=[\w"'(:@$])/g;

const ASSIGNED = /(?<![\w.@$:])([a-z_]\w*) *(?:\|\|)?=(?![=~>])/g;
const PARAMETERS = /(?:\bdo|\{) *\|([^|\n]{1,200})\||\bdef [\w.?!]+[ (]([^)\n]{1,200})/g;

export function disguise(text: string): string {
  // The grammar's scanner sees only the low byte of a character. To Ruby, all of these are letters.
  const ascii = text.replace(/[\u0080-\uffff]/g, "_");
  const plain = withPlainOperators(withPlainComments(ascii)).replace(LONG_HEREDOC_NAME, "<;");
  // The grammar wants a line break after a heredoc. No node but the root includes this one.
  return plain.endsWith("\n") ? plain : `${plain}\n`;
}

/** The grammar ends `=begin` at any `=end`, and Ruby only at one that starts a line. */
function withPlainComments(text: string): string {
  if (!text.includes("=begin")) return text;
  return text.replace(
    /^=begin\s[^]*?(?:^(?==end\b)|(?![^]))/gm,
    (comment) => `=${comment.slice(1).replaceAll("=", "_")}`,
  );
}

function withPlainOperators(text: string): string {
  let locals: Map<string, number> | undefined;
  return text.replace(AMBIGUOUS_OPERATOR, (match, operator: string, offset: number) => {
    const name = matchAt(/(?<=(?<![\w.@$:/])([a-z_]\w*))/y, text, offset)?.[1];
    if (!name || (operator === "/" && matchAt(/(?<=\/.{0,200})/y, text, offset))) return match;
    locals ??= localsOf(text);
    return (locals.get(name) ?? Infinity) < offset ? `${operator} ` : match;
  });
}

/** Where each variable first appears, whatever its scope. */
function localsOf(text: string): Map<string, number> {
  const locals = new Map<string, number>();
  for (const match of [...text.matchAll(ASSIGNED), ...text.matchAll(PARAMETERS)]) {
    for (const name of (match[1] ?? match[2])?.match(/\w+/g) ?? []) {
      locals.set(name, Math.min(match.index, locals.get(name) ?? Infinity));
    }
  }
  return locals;
}
