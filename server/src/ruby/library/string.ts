import type { Invocation } from "../evaluator/invocation.js";

import { toText } from "../values/text.js";
import {
  array,
  boolean,
  float,
  integer,
  NIL,
  string,
  strings,
  type StringValue,
  symbol,
  type Value,
} from "../values/value.js";
import { escapeForShell } from "./shell-words.js";
import { each } from "./enumerable.js";
import { format } from "./format.js";
import { isOptionSet, type Method, methods, upTo } from "./methods.js";
import { sliceBounds } from "./number.js";
import { firstMatch, type Match, matchesIn, positionOf } from "./regexp.js";

const SPACE = " \t\n\v\f\r\0";

export const STRING = methods<StringValue>({
  "to_str -@ force_encoding scrub": (self) => self,
  "+@ encode": ({ text }) => string(text),
  "to_sym intern": ({ text }) => symbol(text),
  to_i: upTo(0, ({ text }, call) => {
    const value = leadingNumber(text, /^\s*[-+]?\d+(_\d+)*/);
    return Number.isSafeInteger(value) ? integer(value) : call.misuse();
  }),
  to_f: ({ text }) => float(leadingNumber(text, /^\s*[-+]?(\d+(_\d+)*)?(\.\d+(_\d+)*)?(e[-+]?\d+)?/i)),
  "size length": ({ text }, call) => integer(charactersOf(text, call).length),
  "empty?": ({ text }) => boolean(text === ""),
  "include?": ({ text }, call) => boolean(text.includes(call.text(0))),
  "start_with? starts_with?": ({ text }, call) =>
    boolean(
      call.args.some((prefix, index) =>
        prefix.kind === "regexp"
          ? firstMatch(text, prefix, call)?.start === 0
          : text.startsWith(call.text(index)),
      ),
    ),
  "end_with? ends_with?": ({ text }, call) =>
    boolean(call.args.some((_, index) => text.endsWith(call.text(index)))),
  "casecmp?": ({ text }, call) => boolean(text.toLowerCase() === stringArgument(call).toLowerCase()),
  casecmp: ({ text }, call) =>
    call.ask(string(text.toLowerCase()), "<=>", string(stringArgument(call).toLowerCase())),

  "+": edit((text, call) => text + stringArgument(call)),
  "*": edit((text, call) => {
    const times = call.integer(0) < 0 ? call.misuse() : call.integer(0);
    call.run.budget.spendOnText(text.length * times);
    return text.repeat(times);
  }),
  "%": edit((text, call) =>
    format(
      text,
      call.args.flatMap((arg) => (arg.kind === "array" ? arg.items : [arg])),
      call,
    ),
  ),
  upcase: upTo(
    0,
    edit((text) => text.toUpperCase()),
  ),
  downcase: upTo(
    0,
    edit((text) => text.toLowerCase()),
  ),
  capitalize: upTo(
    0,
    edit((text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase()),
  ),
  reverse: edit((text, call) => charactersOf(text, call).reverse().join("")),
  strip: upTo(0, edit(strip)),
  lstrip: upTo(0, edit(stripStart)),
  rstrip: upTo(0, edit(stripEnd)),
  chomp: edit((text, call) => {
    const suffix = call.args.length > 0 ? call.text(0) : "\n";
    if (suffix === "") return call.misuse();
    return suffix === "\n" ? chomp(text) : withoutSuffix(text, suffix);
  }),
  chop: edit((text, call) =>
    charactersOf(text, call)
      .slice(0, text.endsWith("\r\n") ? -2 : -1)
      .join(""),
  ),
  delete_suffix: edit((text, call) => withoutSuffix(text, call.text(0))),
  delete_prefix: edit((text, call) =>
    text.startsWith(call.text(0)) ? text.slice(call.text(0).length) : text,
  ),
  squish: edit((text) => text.trim().replace(/\s+/g, " ")),
  strip_heredoc: edit((text, call) => {
    call.run.budget.spendOnCharacters(text.length);
    return stripIndentation(text);
  }),
  "tr delete": edit((text, call) => {
    if (call.name.startsWith("delete") && call.args.length > 1) return call.misuse();
    const [from, to] = [characterSet(call, 0), call.name.startsWith("tr") ? characterSet(call, 1) : []];
    const replacements = new Map(from.map((character, index) => [character, to[index] ?? to.at(-1) ?? ""]));
    return charactersOf(text, call)
      .map((character) => replacements.get(character) ?? character)
      .join("");
  }),
  "sub gsub": edit(substitute),
  // The colors of the gem that CocoaPods prints with.
  "red green yellow blue cyan magenta white dark bold underlined": edit((text) => text),
  shellescape: edit(escapeForShell),

  "[] slice": ({ text }, call) => {
    const selector = call.arg(0);
    if (selector.kind === "regexp" || selector.kind === "string") {
      const match = firstMatch(text, selector, call);
      return match ? call.ask(match, "[]", call.args[1] ?? integer(0)) : NIL;
    }
    const characters = charactersOf(text, call);
    if (selector.kind === "integer" && call.args.length === 1) {
      const character = characters.at(selector.value);
      return character === undefined ? NIL : string(character);
    }
    const bounds = sliceBounds(characters.length, call);
    return bounds ? string(characters.slice(...bounds).join("")) : NIL;
  },
  "index =~": upTo(1, ({ text }, call) => {
    const match = firstMatch(text, call.arg(0), call);
    return match ? positionOf(match, text, call) : NIL;
  }),
  "match match?": upTo(1, (self, call) => {
    const pattern = call.arg(0);
    const regexp: Value =
      pattern.kind === "regexp" ? pattern : { kind: "regexp", source: call.text(0), flags: "" };
    const result = call.ask(regexp, call.name, self);
    return call.block && result.kind === "object" ? call.yield(result) : result;
  }),
  scan: (self, call) => {
    const found: Value[] = [];
    for (const match of matchesIn(self.text, call.arg(0), call)) {
      const item = match.groups.length > 1 ? array(match.captures) : match.group(0);
      if (call.block) call.yield(item);
      else found.push(item);
    }
    return call.block ? self : array(found);
  },
  split: (self, call) => each(self, split(self.text, call).map(string), call),
  partition: ({ text }, call) => {
    const found = firstMatch(text, call.arg(0), call);
    return strings(
      found ? [text.slice(0, found.start), found.text(), text.slice(found.end)] : [text, "", ""],
    );
  },
  rpartition: ({ text }, call) => {
    const separator = stringArgument(call);
    const start = text.lastIndexOf(separator);
    return strings(
      start < 0 ? ["", "", text] : [text.slice(0, start), separator, text.slice(start + separator.length)],
    );
  },
  "lines each_line": (self, call) => each(self, linesOf(self.text, call), call),
  "chars each_char": (self, call) => {
    call.run.budget.spend(self.text.length);
    return each(self, [...self.text].map(string), call);
  },

  "<< concat": (self, call) => overwrite(self, self.text + joinedArguments(call), call),
  prepend: (self, call) => overwrite(self, joinedArguments(call) + self.text, call),
  replace: (self, call) => overwrite(self, stringArgument(call), call),
});

export function strip(text: string): string {
  return stripEnd(stripStart(text));
}

/** Implements ActiveSupport's `strip_heredoc`, which removes the indentation that all lines with text share. */
export function stripIndentation(text: string): string {
  const lines = text.split("\n");
  const width = lines.reduce((least, line) => {
    const indentation = line.search(/[^ \t]/);
    return indentation < 0 || /\s/.test(line.charAt(indentation)) ? least : Math.min(least, indentation);
  }, Infinity);
  if (width === Infinity || width === 0) return text;
  return lines
    .map((line) => (line.length >= width && /^[ \t]*$/.test(line.slice(0, width)) ? line.slice(width) : line))
    .join("\n");
}

/** Follows the call's option `chomp`. `skipped` counts the arguments before a separator, which is not evaluated. */
export function linesOf(text: string, call: Invocation, skipped = 0): Value[] {
  const [options] = call.args.slice(skipped);
  if (options && options.kind !== "hash") return call.misuse(options);
  const lines: string[] = [];
  for (const [line] of text.matchAll(/[^\n]*\n|[^\n]+/g)) {
    call.run.budget.spend(1);
    lines.push(line);
  }
  const isChomped = isOptionSet(call, "chomp");
  return lines.map((line) => string(isChomped ? chomp(line) : line));
}

function charactersOf(text: string, call: Invocation): string[] {
  call.run.budget.spendOnCharacters(text.length);
  return [...text];
}

function edit(change: (text: string, call: Invocation) => string): Method<StringValue> {
  return ({ text }, call) => string(change(text, call));
}

function overwrite(self: StringValue, text: string, call: Invocation): StringValue {
  call.run.journal.willChange(self);
  self.text = text;
  return self;
}

function leadingNumber(text: string, pattern: RegExp): number {
  return Number(pattern.exec(text)?.[0].replaceAll("_", "")) || 0;
}

function joinedArguments(call: Invocation): string {
  return call.args.map((_, index) => stringArgument(call, index)).join("");
}

function stringArgument(call: Invocation, index = 0): string {
  const value = call.arg(index);
  if (value.kind !== "string") return call.misuse(value);
  call.run.budget.spendOnText(value.text.length);
  return value.text;
}

function stripStart(text: string): string {
  let start = 0;
  while (start < text.length && SPACE.includes(text.charAt(start))) start++;
  return text.slice(start);
}

function stripEnd(text: string): string {
  let end = text.length;
  while (end > 0 && SPACE.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

function chomp(text: string): string {
  return text.replace(/(\r\n|\n|\r)$/, "");
}

function withoutSuffix(text: string, suffix: string): string {
  return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
}

/** Ranges, negation and escapes, as in `a-z`, `^a` and `\-`, are not evaluated. */
function characterSet(call: Invocation, index: number): string[] {
  return /.-.|^\^.|\\./s.test(call.text(index)) ? call.misuse() : charactersOf(call.text(index), call);
}

function substitute(text: string, call: Invocation): string {
  let result = "";
  let copied = 0;
  for (const match of matchesIn(text, call.arg(0), call)) {
    const replacement = replacementFor(match, text, call);
    call.run.budget.spendOnText(replacement.length);
    result += text.slice(copied, match.start) + replacement;
    copied = match.end;
    if (call.name.startsWith("sub")) break;
  }
  return result + text.slice(copied);
}

function replacementFor(match: Match, text: string, call: Invocation): string {
  const replacement = call.args[1];
  if (!replacement) return toText(call.yield(match.group(0)));
  if (replacement.kind === "hash") return toText(call.ask(replacement, "[]", match.group(0)));
  const expand = (reference: string): string => {
    if (reference === "\\") return reference;
    if (reference === "`") return text.slice(0, match.start);
    if (reference === "'") return text.slice(match.end);
    return toText(match.group(reference.startsWith("k") ? reference.slice(2, -1) : Number(reference) || 0));
  };
  return call.text(1).replace(/\\([\d&`'\\]|k<\w+>)/g, (_, reference: string) => {
    const part = expand(reference);
    call.run.budget.spendOnText(part.length);
    return part;
  });
}

function split(text: string, call: Invocation): string[] {
  const given = call.args[0];
  const limit = call.args[1] ? call.integer(1) : 0;
  const isOnSpace = !given || given.kind === "nil" || (given.kind === "string" && given.text === " ");
  const source = isOnSpace ? stripStart(text) : text;
  const separators = isOnSpace ? spacesIn(source) : matchesIn(source, given, call);

  const pieces: string[] = [];
  let copied = 0;
  for (const { start, end, groups } of separators) {
    if (limit > 0 && pieces.length >= limit - 1) break;
    if (start === end && (start === copied || start === source.length)) continue;
    call.run.budget.spend(1);
    pieces.push(source.slice(copied, start), ...groups.slice(1).flatMap((group) => group ?? []));
    copied = end;
  }
  if (source !== "") pieces.push(source.slice(copied));
  while (limit === 0 && pieces.at(-1) === "") pieces.pop();
  return pieces;
}

function* spacesIn(text: string): Generator<Pick<Match, "start" | "end" | "groups">> {
  for (const { index, 0: space } of text.matchAll(/[ \t-\r]+/g))
    yield { start: index, end: index + space.length, groups: [] };
}
