// Reads one line of YAML as Symfony YAML 4.4 reads it. A standard parser will not do: it accepts `{a/b:^1}`, `{a}`
// and `!=1`, on which Pogo dies.

import type { Span } from "../base/text/span.js";
import { plainType, RESERVED_START, type Scalar } from "./yaml-scalar.js";

export interface YamlLine {
  /** If there are problems, this is the value as it was probably meant. */
  readonly value: YamlValue;
  readonly problems: readonly YamlProblem[];
}

export type YamlValue = Scalar | Mapping | Opaque;

export interface Mapping extends Span {
  readonly kind: "map";
  readonly inBraces: boolean;
  readonly entries: readonly Entry[];
}

export interface Entry extends Span {
  readonly key: Scalar;
  readonly value: YamlValue;
}

/** `unread` covers anchors, tags and whatever else podls does not follow. */
export interface Opaque extends Span {
  readonly kind: "list" | "unread";
}

/** All but `trailing-text` make Pogo fail. */
export type YamlProblem =
  | { readonly kind: "reserved-start" | "comma" | "colon"; readonly scalar: Scalar }
  | { readonly kind: "missing-space"; readonly entry: Entry }
  | { readonly kind: "duplicate-key"; readonly entry: Entry; readonly earlier: Entry }
  | { readonly kind: "unclosed"; readonly span: Span; readonly closer: string }
  | { readonly kind: "no-value" | "bad-escape" | "stray-text" | "trailing-text"; readonly span: Span };

const LONGEST_LINE = 4000;

const DEEPEST_NESTING = 8;

/** Reads `line`, which has no space around it and starts at `offset` in its file. */
export function readYamlLine(line: string, offset: number): YamlLine {
  const unread: Opaque = { kind: "unread", start: offset, end: offset + line.length };
  if (line.length > LONGEST_LINE) return { value: unread, problems: [] };
  const reader = new Reader(line, offset);
  return { value: reader.document() ?? unread, problems: reader.problems };
}

const QUOTED = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'(?!')/y;

const BLOCK_KEY = new RegExp(
  `(?:${QUOTED.source})(?= *:)|[^ '"[{!#](?:(?! #).)*?(?<! )(?= *:(?:[ \\t]|$))`,
  "y",
);

/** Matches up to a comment. */
const BLOCK_TEXT = /(?!#)(?:(?![ \t]#).)*/y;

const FLOW_TEXT = /(?!#)(?:(?! #)[^,}])*/y;

/** Matches text after a comma that is no key, such as the `<2.0` of `{a/b: >=1.0, <2.0}`. */
const FLOW_CONTINUATION = /(?:,(?! +[a-z]| *['"])(?= *[^ ,}])(?:(?! #)[^,:}])+(?=[,}]))+/iy;

/** A method returns undefined where it cannot read on. */
class Reader {
  readonly problems: YamlProblem[] = [];
  private position = 0;

  constructor(
    private readonly line: string,
    private readonly offset: number,
  ) {}

  document(): YamlValue | undefined {
    if (this.sees(/-(?:\s|$)/y)) return { kind: "list", ...this.consume(BLOCK_TEXT) };
    if (this.sees(/\?\s|---|<<|&/y)) return undefined;
    if (!this.sees(BLOCK_KEY)) return this.blockValue("trailing-text");

    const key = this.scalar(BLOCK_KEY);
    const lacksSpace = this.sees(/ *:\S/y);
    this.consume(/ *:[ \t]*/y);
    const value = this.blockValue(this.sees(/['"]/y) ? "stray-text" : "trailing-text");
    if (!key || !value) return undefined;
    const span = { start: key.start, end: value.end };
    const entry = { ...span, key, value };
    // Either explains more than what was found in the value.
    if (lacksSpace) this.problems.splice(0, Infinity, { kind: "missing-space", entry });
    else if (value.kind === "scalar" && !value.quote && value.text.includes(": ")) {
      this.problems.splice(0, Infinity, { kind: "colon", scalar: value });
    }
    return { kind: "map", inBraces: false, entries: [entry], ...span };
  }

  private blockValue(leftover: "stray-text" | "trailing-text"): YamlValue | undefined {
    const value = this.value(0);
    if (!value) return undefined;
    this.consume(/\s*/y);
    if (!this.sees(/#|$/y)) this.problems.push({ kind: leftover, span: this.consume(BLOCK_TEXT) });
    return value;
  }

  private value(depth: number): YamlValue | undefined {
    if (this.sees(/&|!(?:!|str|php\/| )/y) || depth > DEEPEST_NESTING) return undefined;
    if (this.sees(/\{/y)) return this.flowMapping(depth + 1);
    if (this.sees(/\[/y)) return depth > 0 ? undefined : { kind: "list", ...this.consume(BLOCK_TEXT) };

    const start = this.position;
    let scalar = this.scalar(depth > 0 ? FLOW_TEXT : BLOCK_TEXT);
    if (!scalar || scalar.quote) return scalar;
    if (depth > 0 && this.sees(FLOW_CONTINUATION)) {
      this.consume(FLOW_CONTINUATION);
      scalar = this.plainFrom(start);
      this.problems.push({ kind: "comma", scalar });
    } else if (RESERVED_START.test(scalar.text)) this.problems.push({ kind: "reserved-start", scalar });
    return scalar;
  }

  private flowMapping(depth: number): Mapping | undefined {
    const start = this.position++;
    const entries: Entry[] = [];
    for (this.consume(/[ ,]*/y); !this.sees(/\}/y); this.consume(/[ ,]*/y)) {
      if (this.sees(/#|$/y)) {
        this.problems.push({ kind: "unclosed", span: this.spanFrom(start), closer: "}" });
        return { kind: "map", inBraces: true, entries, ...this.spanFrom(start) };
      }
      const entry = this.flowEntry(depth);
      if (!entry) return undefined;
      const earlier = entries.findLast(({ key }) => key.text === entry.key.text);
      // Symfony takes a key whose value is null for absent.
      if (earlier && !(earlier.value.kind === "scalar" && earlier.value.type === "null")) {
        this.problems.push({ kind: "duplicate-key", entry, earlier });
      }
      entries.push(entry);
    }
    this.position++;
    return { kind: "map", inBraces: true, entries, ...this.spanFrom(start) };
  }

  private flowEntry(depth: number): Entry | undefined {
    const key = this.scalar(/[^:,}]*/y);
    if (!key || key.text === "<<") return undefined;
    if (!this.sees(/ *:/y) || key.start === key.end) {
      this.problems.push({ kind: "no-value", span: key });
      return undefined;
    }
    this.consume(/ *:/y);
    const lacksSpace = !key.quote && !this.sees(/[ ,[\]{}]|$/y);
    this.consume(/[ :]*\s*/y);

    const problemsBefore = this.problems.length;
    const value = this.value(depth);
    if (!value) return undefined;
    const entry = { start: key.start, end: value.end, key, value };
    if (lacksSpace) this.problems.splice(problemsBefore, Infinity, { kind: "missing-space", entry });
    this.consume(/ */y);
    if (value.kind !== "scalar" || this.sees(/[,}#]|$/y)) return entry;
    this.problems.push({ kind: "stray-text", span: this.consume(FLOW_TEXT) });
    return undefined;
  }

  private scalar(plain: RegExp): Scalar | undefined {
    const start = this.position;
    const quote = this.line.charAt(start);
    if (quote !== "'" && quote !== '"') {
      this.consume(plain);
      return this.plainFrom(start);
    }
    if (!this.sees(QUOTED)) {
      this.problems.push({ kind: "unclosed", span: this.consume(/.*/sy), closer: quote });
      return undefined;
    }
    const span = this.consume(QUOTED);
    const inside = this.line.slice(start + 1, this.position - 1);
    const text = quote === "'" ? inside.replaceAll("''", "'") : this.unescaped(inside, span);
    return text === undefined ? undefined : { kind: "scalar", text, quote, type: "string", ...span };
  }

  private unescaped(inside: string, span: Span): string | undefined {
    const escapes = inside.match(/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/g) ?? [];
    if (escapes.some((escape) => /^\\[^0abt\tnvfre "/\\N_LP]$/.test(escape))) {
      this.problems.push({ kind: "bad-escape", span });
    }
    // No package name or path needs the rarer escapes.
    return escapes.every((escape) => /^\\["/\\]$/.test(escape)) ? inside.replace(/\\(.)/g, "$1") : undefined;
  }

  private plainFrom(start: number): Scalar {
    const span = this.spanFrom(start);
    const text = this.line.slice(start, span.end - this.offset);
    return { kind: "scalar", text, quote: "", type: plainType(text), ...span };
  }

  /** Returns the span up to the current position, less trailing space. */
  private spanFrom(start: number): Span {
    const { length } = this.line.slice(start, this.position).trimEnd();
    return { start: this.offset + start, end: this.offset + start + length };
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.line);
  }

  private consume(pattern: RegExp): Span {
    const start = this.position;
    if (this.sees(pattern)) this.position = pattern.lastIndex;
    return this.spanFrom(start);
  }
}
