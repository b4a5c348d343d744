// Valid Ruby that the grammar misreads is shown to it in another spelling of the same length.
// Names and strings are taken from the real text, so a change inside a string or comment does no harm.

import { matchAt } from "./lines.js";

const HEREDOC = /\n|<<[-~]?(\w{1,200}|'[^']{0,200}|"[^"]{0,200}|`[^`]{0,200})/g;
const MAX_HEREDOC_NAME = 200;
const MAX_HEREDOC_BYTES = 600;

/** Matches an operator after a variable, but the start of an argument after a method: `a -1`, `a [0]`, `a /2`. */
const AMBIGUOUS_OPERATOR = / ([-[*&]|<<(?![-~])|\/(?![^\n/]{0,200}\/))(?<=\w .<?)(?=[\w"'(:@$])/g;

const ASSIGNED = /(?<![\w.@$:])([a-z_]\w*) *(?:\|\|)?=(?![=~>])/g;
const PARAMETERS = /(?:\bdo|\{) *\|([^|\n]{1,200})\||\bdef [\w.?!]+[ (]([^)\n]{1,200})/g;

export function applyGrammarWorkarounds(text: string): string {
  // The grammar's scanner sees only the low byte of a character. To Ruby, all of these are letters.
  const ascii = text.replace(/[\u0080-\uffff]/g, "_");
  const plain = withoutHugeHeredocs(withPlainOperators(withPlainComments(ascii)));
  // The grammar wants a line break after a heredoc. No node but the root includes this one.
  return plain.endsWith("\n") ? plain : `${plain}\n`;
}

/**
 * The grammar has 256 bytes for a heredoc's name, which an unclosed `<<-'DESC` soon outgrows, and 1,024 for
 * all those of a line. Past either it crashes, so they are made plain syntax errors.
 */
function withoutHugeHeredocs(text: string): string {
  if (!text.includes("<<")) return text;
  let bytes = 0;
  return text.replace(HEREDOC, (match, name?: string) => {
    bytes = name === undefined ? 0 : bytes + name.length + 4;
    const fits = name === undefined || (name.length < MAX_HEREDOC_NAME && bytes < MAX_HEREDOC_BYTES);
    return fits ? match : match.replaceAll("<<", "<;");
  });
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

/** Returns where each variable first appears, whatever its scope. */
function localsOf(text: string): Map<string, number> {
  const locals = new Map<string, number>();
  for (const match of [...text.matchAll(ASSIGNED), ...text.matchAll(PARAMETERS)]) {
    for (const name of (match[1] ?? match[2])?.match(/\w+/g) ?? []) {
      locals.set(name, Math.min(match.index, locals.get(name) ?? Infinity));
    }
  }
  return locals;
}
