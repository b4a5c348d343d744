// This is a rough tokenizer for text that tree-sitter refused. It repairs what would derail it, and goes on.

import { insert, replace, type Span } from "../../../base/text/span.js";
import type { ParseBudget } from "../budget.js";
import { matchAt, textOf } from "../lines.js";
import { HOLE } from "../lower.js";
import { INVISIBLE, isDanglingDot, KEYWORDS } from "../validate.js";
import { excerpt, offering, patch, type Repair } from "./repair.js";
import { type Findings, scanHeredoc, scanString } from "./scan-strings.js";
import { endsValue, isDot, type Token } from "./token.js";

export interface Scan extends Findings {
  readonly tokens: Token[];
  readonly comments: Span[];
}

/** Searching for the end of what is unclosed takes long, so the rest waits for another round. */
const MAX_REPAIRS = 200;
/** Such a search passes this many characters in the time that it takes to parse one. */
const SEARCHED_PER_READ = 50;

const LETTER = String.raw`(?:\w|(?![\u201c\u201d\u2018\u2019\u201b]|${INVISIBLE.source})[\u0080-\uffff])`;
const NAME = String.raw`${LETTER}+(?:[?!](?!=[^=~>]))?`;
const WORD = new RegExp(String.raw`(?:@@?|\$)?${NAME}|\$(?:-\w|[!@&\`'+~=/\\,;.<>*$?:"])`, "y");
const SYMBOL = new RegExp(
  String.raw`:(?:(?:@@?|\$)?${NAME}(?:=(?![=~>]))?|\[\]=?|<=>|===?|=~|\*\*|<<|>>|[<>]=?|![=~]?|[-+]@?|[*/%&|^~])`,
  "y",
);
const NUMBER = /\d\w*(?:\.\d\w*)*/y;
const CHARACTER = /\?(?:\\\w+|\\?\S)(?!\w)/y;
const SIGN = /&\.|::|\.{2,3}|->|=>|~>|<=>|===?|[=!]~|(?:\*\*|<<|>>|&&|\|\||[-+*/%&|^<>!])=?|[^]/y;
const HEREDOC = /<<[-~]?(?:\w+|(['"`])(?:[^\n]*?\1|\w*))/y;
const MAYBE_NOT_CODE = /[#=/$<{\u0080-\uffff]|\w+:\/\//y;
const BLANKS = /(?:[ \t\r\f\v]|\\\r?\n)+/y;
const INVISIBLES = new RegExp(`${INVISIBLE.source}+`, "y");

const ALWAYS_OPENING = new Set(["begin", "case", "class", "module", "for", "def", "do"]);
const MODIFIERS = new Set(["if", "unless", "while", "until"]);
const CLAUSES = new Set(["else", "elsif", "when", "ensure"]);
const ENDLESS_METHOD = /def +[\w.]+[?!]?(?: *\([^\n]*?\) *| +)=(?![=~>])/y;

/** Stops with the first token that starts after `until`. */
export function scan(text: string, budget: ParseBudget, until = Infinity): Scan {
  return new Scanner(text).run(budget, until);
}

class Scanner {
  private readonly found: Scan = { tokens: [], comments: [], interpolations: [], repairs: [] };
  private offset = 0;
  private startsLine = true;
  private indent = 0;
  /** These are the heredocs whose text starts on the next line. */
  private heredocs: Token[] = [];
  /** The `do` of `while … do` opens nothing more. */
  private inLoopHead = false;

  constructor(private readonly text: string) {}

  run(budget: ParseBudget, until: number): Scan {
    budget.spend(Math.min(this.text.length, until));
    let paidRepairs = 0;
    this.beginLine();
    while (this.offset < this.text.length && this.found.repairs.length < MAX_REPAIRS) {
      if ((this.found.tokens.at(-1)?.start ?? 0) > until) break;
      for (; paidRepairs < this.found.repairs.length; paidRepairs++)
        budget.spend((this.text.length - this.offset) / SEARCHED_PER_READ);
      const blanks = this.match(BLANKS);
      if (blanks) this.offset = blanks.end;
      else if (!this.match(MAYBE_NOT_CODE) || (!this.comment() && !this.foreignText())) this.token();
    }
    this.readHeredocs();
    return this.found;
  }

  private token(): void {
    const { text, offset } = this;
    const character = text.charAt(offset);
    if (character === "\n" || character === ";") {
      this.add("break", { start: offset, end: offset + 1 });
      this.inLoopHead = false;
      if (character === "\n") this.beginLine();
    } else if (!this.literal() && !this.word()) {
      this.sign();
    }
  }

  private beginLine(): void {
    this.readHeredocs();
    const rest = this.match(/__END__\r?$[^]*/my);
    if (rest) {
      this.found.comments.push(rest);
      this.offset = rest.end;
    }
    this.startsLine = true;
    this.indent = (this.match(/[ \t]*/y)?.end ?? this.offset) - this.offset;
  }

  private readHeredocs(): void {
    for (const opener of this.heredocs.slice(0, MAX_REPAIRS)) {
      opener.heredoc = scanHeredoc(this.text, opener, this.offset, this.found);
      this.offset = opener.heredoc.end;
    }
    this.heredocs = [];
  }

  private comment(): boolean {
    const opener = this.match(/^=begin(?!\S)/my);
    const comment = opener ? this.match(/[^]*?^=end(?!\S).*|[^]*/my) : this.match(/#[^\n]*/y);
    if (!comment) return false;
    if (opener && !/^=end(?!\S)/m.test(textOf(this.text, comment))) {
      const message = "This “=begin” comment is never closed. Add a line that starts with “=end”.";
      this.found.repairs.push(patch("unclosed-string", opener, message, insert(comment.end, "\n=end")));
    }
    this.found.comments.push(comment);
    this.offset = comment.end;
    return true;
  }

  /** Repairs what comes from other languages, templates and web pages. */
  private foreignText(): boolean {
    const { text, offset } = this;
    const skip = (span: Span, repair: Repair): true => {
      this.found.repairs.push(repair);
      this.offset = span.end;
      return true;
    };

    const invisible = this.match(INVISIBLES);
    if (invisible) {
      const code = text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, "0");
      const message = `Ruby reads the invisible character U+${code} as part of a name. Use an ordinary space.`;
      const spaces = textOf(text, invisible)
        .replace(/[\u200b\u2060\ufeff]/g, "")
        .replace(/[^]/g, " ");
      return skip(
        invisible,
        offering("Use ordinary spaces", patch("invalid", invisible, message, replace(invisible, spaces))),
      );
    }
    const slashes = this.match(this.startsLine ? /\/\/.*/y : /(?<![=~(] *)\/\/(?! *(?:[,).]|$)).*/my);
    if (slashes) {
      const marker = { start: offset, end: offset + 2 };
      const message = "A comment starts with “#” in Ruby, not with “//”.";
      return skip(slashes, offering("Use #", patch("invalid", marker, message, replace(marker, "#"))));
    }
    const starred = this.match(/\/\*(?:[^]*?\*\/|.*)/y);
    if (starred) {
      const message = "Ruby has no “/* … */” comments. Start each line of the comment with “#”.";
      return skip(
        starred,
        patch("invalid", { start: offset, end: offset + 2 }, message, replace(starred, " ")),
      );
    }
    const placeholder = this.match(
      /\$\{[^}\n]{0,99}\}\w*|\$\(\w+\)|<#.{0,99}?#>|<%.{0,99}?%>|\{\{.{0,99}?\}\}/y,
    );
    if (placeholder) {
      const message = `${excerpt(text, placeholder)} is a placeholder from a template, not Ruby. Put the real value in its place.`;
      this.add("word", placeholder);
      return skip(placeholder, patch("invalid", placeholder, message, replace(placeholder, HOLE)));
    }
    const url = this.match(/(?:https?|ssh|git):\/\/[^\s,'")}\]]+(?![^\s,)}\]])/y);
    if (url) {
      const quoted = [insert(url.start, "'"), insert(url.end, "'")];
      this.add("string", url);
      return skip(
        url,
        offering("Add quotes", patch("invalid", url, "This address needs quotes around it.", ...quoted)),
      );
    }
    return false;
  }

  private literal(): boolean {
    const { text, offset, previous } = this;
    if (this.match(/[a-zA-Z_,.=()[\]{}]/y)) return false;
    if (previous?.text === "def" || (isDot(previous) && !/['"]/.test(text.charAt(offset)))) return false;
    // After a method's name, `a /b` starts an argument and `a / b` divides.
    const isArgument = previous?.kind === "word" && previous.end < offset && !this.match(/(?:<<|.)[\s=]/y);
    const expectsValue = !endsValue(previous) || (previous?.kind === "keyword" && previous.text !== "end");

    const heredoc = (expectsValue || isArgument) && previous?.text !== "class" && this.match(HEREDOC);
    if (heredoc && (expectsValue || this.match(/<<(?:[-~]|['"]?[A-Z_]+\b)/y))) {
      this.heredocs.push(this.add("string", heredoc));
      return true;
    }
    const mayOpen = /[%/]/.test(text.charAt(offset))
      ? expectsValue || (isArgument && this.match(/%|\/.*\//y))
      : true;
    const end = mayOpen ? scanString(text, offset, this.found) : undefined;
    if (end !== undefined) {
      const isKey =
        /['"]/.test(text.charAt(offset)) && matchAt(/:(?!:)/y, text, end) && previous?.text !== "?";
      if (isKey) this.add("label", { start: offset, end: end + 1 }, undefined, "'':");
      else this.add("string", { start: offset, end });
      return true;
    }
    const [number, symbol] = [this.match(NUMBER), this.match(SYMBOL)];
    const character = expectsValue && this.match(CHARACTER);
    if (number) this.add("number", number);
    else if (symbol) this.add("symbol", symbol);
    else if (character) this.add("string", character);
    return this.offset > offset;
  }

  private word(): boolean {
    const span = this.match(WORD);
    if (!span) return false;
    const { text, previous } = this;
    const word = textOf(text, span);
    const isMethod = isDot(previous) || previous?.text === "def" || previous?.text === "::";
    if (!isMethod && previous?.text !== "?" && matchAt(/:(?!:)/y, text, span.end)) {
      this.add("label", { start: span.start, end: span.end + 1 });
    } else if (isMethod || !KEYWORDS.has(word)) {
      this.add("word", span);
    } else {
      const { role } = this.add("keyword", span, this.keywordRole(word));
      if (role === "block" && /^(while|until|for)$/.test(word)) this.inLoopHead = true;
      if (word === "do") this.inLoopHead = false;
    }
    return true;
  }

  private keywordRole(word: string): Token["role"] {
    if (word === "end") return "closer";
    if (word === "do" && this.inLoopHead) return undefined;
    if (word === "def" && this.match(ENDLESS_METHOD)) return undefined;
    if (ALWAYS_OPENING.has(word)) return "block";
    if (MODIFIERS.has(word)) return endsValue(this.previous) ? undefined : "block";
    if (word === "rescue") return endsValue(this.previous) ? undefined : "clause";
    if (word === "in") return this.startsLine && this.match(/in +\S/y) ? "clause" : undefined;
    return CLAUSES.has(word) ? "clause" : undefined;
  }

  private sign(): void {
    const { text, offset, previous } = this;
    const span = this.match(SIGN) ?? { start: offset, end: offset + 1 };
    const character = text.charAt(offset);
    const opensBlock = character === "{" && (endsValue(previous) || previous?.text === "->");
    const bracketRole = "([{".includes(character) ? "list" : ")]}".includes(character) ? "closer" : undefined;
    // Left as it is, a stray `%` would open a string in the statement that is tried for validity.
    const isStray = character === "%" && !endsValue(previous) && !isDot(previous) && previous?.text !== "def";
    const token = this.add("sign", span, opensBlock ? "block" : bracketRole, isStray ? "^" : undefined);
    if (!isDot(token) || !isDanglingDot(text, span.end - 1)) return;
    const receiver = {
      start: offset - (matchAt(/(?<=([\w.]*))/y, text, offset)?.[1]?.length ?? 0),
      end: span.end,
    };
    const message = `${excerpt(text, receiver)} is unfinished. Add a name after the dot.`;
    this.found.repairs.push(patch("unfinished-line", receiver, message, insert(span.end, HOLE)));
  }

  private get previous(): Token | undefined {
    const { tokens } = this.found;
    const last = tokens.at(-1);
    // A chain may go on in the next line, where a keyword is then a method's name.
    const dot = tokens.at(-2);
    return last?.text === "\n" && dot && isDot(dot) && !isDanglingDot(this.text, dot.end - 1) ? dot : last;
  }

  private add(kind: Token["kind"], span: Span, role?: Token["role"], text?: string): Token {
    text ??= kind === "string" ? "''" : textOf(this.text, span);
    const { startsLine, indent } = this;
    const token = { kind, start: span.start, end: span.end, text, role, startsLine, indent };
    this.found.tokens.push(token);
    this.startsLine = false;
    this.offset = span.end;
    return token;
  }

  private match(pattern: RegExp): Span | undefined {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text) ? { start: this.offset, end: pattern.lastIndex } : undefined;
  }
}
