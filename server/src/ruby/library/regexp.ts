// Regular expressions run on RE2, whose time is linear. What it lacks (look-around, back-references) is unknown.

import type { RE2JS } from "re2js";
import { re2Library } from "../../base/libraries.js";
import type { Invocation } from "../evaluator/invocation.js";
import { RubyObject } from "../values/object.js";
import {
  array,
  asAssumed,
  boolean,
  integer,
  nameOf,
  NIL,
  type RegexpValue,
  string,
  Unknowable,
  type Value,
} from "../values/value.js";
import { methods, upTo } from "./methods.js";

const MAX_SOURCE_LENGTH = 2000;
/** This is the product of characters times instructions that RE2 gets through in the time of one evaluation step. */
const WORK_PER_STEP = 25;

/** A pattern with both, such as `/a*b|a/`, can read to the end of the text for each of its matches. */
const REPETITION = /[*+{]/;
const CHOICE = /\||\)[?*+{]/;
const MAX_RESCAN_STEPS = 200_000;

export const REGEXP = methods<RegexpValue>({
  match: upTo(1, (self, call) => matchArgument(self, call) ?? NIL),
  "match? ===": upTo(1, (self, call) => boolean(matchArgument(self, call) !== undefined)),
  "=~": (self, call) => {
    const match = matchArgument(self, call);
    // Named groups become local variables when the regular expression stands on the left.
    for (const [, name = ""] of self.source.matchAll(/\(\?<(\w+)>/g)) {
      const group = match?.group(name) ?? NIL;
      call.run.journal.assign(call.scope.locals, name, call.hasAssumedInput ? asAssumed(group) : group);
    }
    return match ? positionOf(match, call.text(0), call) : NIL;
  },
  source: (self) => string(self.source),
});

export class Match extends RubyObject {
  readonly className = "MatchData";

  constructor(
    readonly start: number,
    readonly end: number,
    /** This has the whole match, then each group. */
    readonly groups: readonly (string | null)[],
    private readonly named: Readonly<Record<string, string | null>> = {},
  ) {
    super();
  }

  get captures(): Value[] {
    return this.groups.slice(1).map(textOrNil);
  }

  group(key: number | string): Value {
    return textOrNil(
      typeof key === "number" ? this.groups.at(key) : Object.hasOwn(this.named, key) ? this.named[key] : null,
    );
  }

  override text(): string {
    return this.groups[0] ?? "";
  }

  override call(call: Invocation): Value | undefined {
    if (call.name === "[]") return this.group(nameOf(call.args[0]) ?? call.integer(0));
    if (call.name === "captures") return array(this.captures);
    return call.name === "to_a" ? array(this.groups.map(textOrNil)) : undefined;
  }
}

/** Yields the matches of a regular expression, or of a string taken literally. Each becomes `$~` in turn. */
export function* matchesIn(text: string, pattern: Value, call: Invocation): Generator<Match> {
  const isRecorded = recordsMatch(pattern, call);
  if (isRecorded) call.run.lastMatch = NIL;
  for (const match of pattern.kind === "regexp"
    ? regexpMatches(text, pattern, call)
    : literalMatches(text, pattern, call)) {
    call.run.budget.spend(1);
    if (isRecorded) call.run.lastMatch = match;
    yield match;
  }
}

export function firstMatch(text: string, pattern: Value, call: Invocation): Match | undefined {
  const [match] = matchesIn(text, pattern, call);
  return match;
}

/** Where the match starts, in characters as Ruby counts them. */
export function positionOf({ start }: Match, text: string, call: Invocation): Value {
  call.run.budget.spendOnCharacters(start);
  return integer([...text.slice(0, start)].length);
}

function recordsMatch(pattern: Value, { name }: Invocation): boolean {
  return pattern.kind === "regexp" ? name !== "match?" && name !== "split" : /^(g?sub!?|scan)$/.test(name);
}

function matchArgument(self: RegexpValue, call: Invocation): Match | undefined {
  const text = nameOf(call.whole(call.arg(0)));
  if (recordsMatch(self, call)) call.run.lastMatch = NIL;
  return text === undefined ? undefined : firstMatch(text, self, call);
}

function* literalMatches(text: string, pattern: Value, call: Invocation): Generator<Match> {
  const wanted = pattern.kind === "string" ? pattern.text : call.misuse(pattern);
  for (let from = 0; from <= text.length;) {
    const start = text.indexOf(wanted, from);
    if (start < 0) return;
    yield new Match(start, start + wanted.length, [wanted]);
    from = start + (wanted.length || ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1));
  }
}

function* regexpMatches(text: string, regexp: RegexpValue, call: Invocation): Generator<Match> {
  // RE2 cannot match before a final line end without taking it.
  if (text.endsWith("\n") && regexp.source.includes("\\Z")) return call.misuse();
  const program = compile(regexp, call);
  const stepsPerCharacter = program.programSize() / WORK_PER_STEP;
  call.run.budget.spend(text.length * stepsPerCharacter);
  const mayRescan = REPETITION.test(regexp.source) && CHOICE.test(regexp.source);
  let rescanned = 0;
  const matcher = program.matcher(text);
  while (matcher.find()) {
    // To Ruby, no line starts after the final line end.
    if (matcher.start() === text.length && text.endsWith("\n") && /^\^[^|]*$/.test(regexp.source)) return;
    call.run.budget.spend(1);
    if (mayRescan) rescanned += (text.length - matcher.end()) * stepsPerCharacter;
    if (rescanned > MAX_RESCAN_STEPS) throw new Unknowable("this regular expression may be too slow");
    const groups = Array.from({ length: matcher.groupCount() + 1 }, (_, index) => matcher.group(index));
    yield new Match(matcher.start(), matcher.end(), groups, matcher.getNamedGroups());
  }
}

const programs = new WeakMap<object, RE2JS>();

function compile(regexp: RegexpValue, call: Invocation): RE2JS {
  const identity = regexp.literal ?? regexp;
  let program = programs.get(identity);
  if (program) return program;
  try {
    if (regexp.source.length > MAX_SOURCE_LENGTH) throw new RangeError();
    program = re2Library().RE2JS.compile(translate(regexp));
  } catch {
    throw new Unknowable("podls does not evaluate this regular expression");
  }
  call.run.budget.spend(program.programSize());
  programs.set(identity, program);
  return program;
}

const RUBY_ESCAPES: Readonly<Record<string, string>> = {
  "\\h": "[[:xdigit:]]",
  "\\Z": "\\z",
  "\\/": "/",
  "\\ ": " ",
};

/** An escape, a class, a group's flags, or the start of a plain group. */
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\(\?[-mix]+[:)]|\((?!\?)/g;
const TOKEN_OR_COMMENT = new RegExp(`${TOKEN.source}|\\s+|#.*`, "g");

/** In Ruby `^` and `$` always match at lines, and the flag `m` lets `.` match a line end. */
function translate({ source, flags }: RegexpValue): string {
  const isExtended = flags.includes("x");
  const hasNamedGroups = /\(\?<\w/.test(source);
  const body = source.replace(isExtended ? TOKEN_OR_COMMENT : TOKEN, (token) => {
    if (/^[\s#]/.test(token)) return "";
    if (token.startsWith("[") && token.includes("&&")) throw new RangeError();
    // Beside a named group, one without a name captures nothing.
    if (token === "(") return hasNamedGroups ? "(?:" : token;
    if (token.startsWith("(?"))
      return token
        .replace("m", "s")
        .replace(/(-\w*)x/, "$1")
        .replace(/-(?=[:)])/, "");
    return RUBY_ESCAPES[token] ?? token;
  });
  return `(?m${flags.includes("i") ? "i" : ""}${flags.includes("m") ? "s" : ""})${body}`;
}

function textOrNil(text: string | null | undefined): Value {
  return typeof text === "string" ? string(text) : NIL;
}
