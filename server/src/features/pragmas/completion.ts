// Works on the text around the cursor, not on YAML: what is being typed seldom parses.

import { type Span, touches } from "../../base/text/span.js";
import { PRAGMA_NAMES } from "../../pragmas/detect.js";
import { phpComments } from "../../pragmas/php-comments.js";
import { entriesOf, type Pragma, type Script, scriptAt } from "../../pragmas/script.js";
import {
  DEPDIR_VARIABLES,
  INI_SETTINGS,
  offered,
  PLATFORM_PACKAGES,
  PRAGMAS,
  RUN_MODES,
  type Term,
  TTL_UNITS,
} from "../../pragmas/vocabulary.js";
import type { Completion, Completions, Cursor } from "../feature.js";

export function completePragma(cursor: Cursor): Completions | undefined {
  const script = scriptAt(cursor.project, cursor.path);
  const pragma = script?.pragmas.find(({ head, end }) => head.end < cursor.offset && cursor.offset <= end);
  const items = script && pragma ? values(script, pragma, cursor.offset) : names(cursor);
  return items.length > 0 ? { items } : undefined;
}

/** This is the text on either side of the cursor, within one comment or value. */
interface Typing {
  readonly offset: number;
  readonly before: string;
  readonly after: string;
}

/** Completes pragma names. It needs no script, because the first pragma is what makes a file one. */
function names({ text, offset }: Cursor): Completion[] {
  for (const comment of phpComments(text)) {
    if (!touches(comment, offset)) continue;
    const typing = {
      offset,
      before: text.slice(comment.start, offset),
      after: text.slice(offset, comment.end),
    };
    if (!/^(?:\/\/[ \t]*)?#![ \t]*[a-z]*$/i.test(typing.before)) return [];
    const span = wordAround(typing, /[a-z]/i);
    const isLast = span.end === comment.end;
    return PRAGMA_NAMES.map((name) => ({
      ...item(name, PRAGMAS[name], "method", span),
      insert: isLast ? `${name} ` : name,
      continues: isLast,
    }));
  }
  return [];
}

function values(script: Script, pragma: Pragma, offset: number): Completion[] {
  const before = script.text.slice(pragma.head.end, offset).trimStart();
  const typing = { offset, before, after: script.text.slice(offset, pragma.end) };
  if (/(?:^|\s)#/.test(before)) return [];
  switch (pragma.name) {
    case "require":
      return keys(script, pragma, typing, PLATFORM_PACKAGES);
    case "ini":
      return keys(script, pragma, typing, INI_SETTINGS);
    case "depdir":
      return variables(typing);
    case "ttl":
      return durations(typing);
    case "run":
      return modes(typing);
  }
}

function keys(
  script: Script,
  pragma: Pragma,
  typing: Typing,
  terms: ReadonlyMap<string, Term>,
): Completion[] {
  const withoutStrings = typing.before.replace(/'[^']*'|"[^"]*"/g, "''");
  const [match, quote] = /^(?:\{(?:[^}'"]*(?:''[^}'"]*)*,)? *)?(['"]?)[\w.-]*$/.exec(withoutStrings) ?? [];
  if (match === undefined) return [];

  const span = wordAround(typing, /[\w./-]/);
  const taken = new Set(
    script.pragmas
      .filter(({ name }) => name === pragma.name)
      .flatMap(entriesOf)
      .flatMap(({ key }) => (touches(key, typing.offset) ? [] : [key.text])),
  );
  const addsColon = !quote && !/^[\w./-]* *:/.test(typing.after);
  return offered(terms)
    .filter(([name]) => !taken.has(name))
    .map(([name, term]) => ({
      ...item(name, term, pragma.name === "ini" ? "property" : "module", span),
      // Extensions seldom have a version worth asking for.
      insert: addsColon ? `${name}: ${name.startsWith("ext-") ? "'*'" : ""}` : name,
    }));
}

function variables(typing: Typing): Completion[] {
  const typed = /(?:\{\w*)?$/.exec(typing.before)?.[0] ?? "";
  if (!typed && /[\w\]}[]$/.test(typing.before)) return [];
  const remainder = typed ? (/^\w*(?:\[\w*\])?\}/.exec(typing.after)?.[0] ?? "") : "";
  const span = { start: typing.offset - typed.length, end: typing.offset + remainder.length };
  // YAML would take a leading brace for a map, and Pogo would put the script's folder before it.
  const isFirst = typing.before.replace(/^['"]/, "") === typed;
  return offered(DEPDIR_VARIABLES).map(([name, term]) => {
    const prefix = isFirst ? (term.isAbsolute || name.includes("[") ? "/" : "./") : "";
    const variable = item(name, term, "variable", span);
    if (!name.includes("[")) return { ...variable, insert: prefix + name };
    return { ...variable, insert: prefix + "{ENV[${1:NAME}]\\}", isSnippet: true };
  });
}

function durations(typing: Typing): Completion[] {
  const [match, amount, gap] = /^(?:(\d+)(\s*)[a-z]*)?$/i.exec(typing.before) ?? [];
  if (match === undefined || (!amount && typing.after)) return [];
  const span = wordAround(typing, /[a-z]/i);
  if (!amount)
    return ["1 hour", "1 day", "7 days", "1 month", "1 year"].map((label) => ({
      label,
      kind: "value",
      span,
    }));
  return TTL_UNITS.map((unit) => {
    const label = Number(amount) === 1 || unit === "sec" || unit === "min" ? unit : `${unit}s`;
    return { label, kind: "value", span, insert: gap ? label : ` ${label}` };
  });
}

function modes(typing: Typing): Completion[] {
  const span = wordAround(typing, /[\w-]/);
  if (/^\{ *\w*$/.test(typing.before) && !typing.after.includes(":")) {
    return [{ label: "with", kind: "property", span, insert: "with: ", continues: true }];
  }
  if (!/^(?:(?:\{(?:[^}]*,)? *)?with: +)?['"]?[\w-]*$/.test(typing.before)) return [];
  return offered(RUN_MODES).map(([name, term]) => item(name, term, "value", span));
}

function item(label: string, term: Term, kind: Completion["kind"], span: Span): Completion {
  return { label, kind, span, detail: term.summary, documentation: () => term.description };
}

function wordAround({ offset, before, after }: Typing, letter: RegExp): Span {
  let [left, right] = [0, 0];
  while (letter.test(before.charAt(before.length - 1 - left))) left++;
  while (letter.test(after.charAt(right))) right++;
  return { start: offset - left, end: offset + right };
}
