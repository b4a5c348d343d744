// The VS Code client calls this before it starts the server, so it imports little.

import { closestWord } from "../base/text/words.js";
import { phpComments } from "./php-comments.js";

export const PRAGMA_NAMES = ["require", "ini", "depdir", "ttl", "run"] as const;

export type PragmaName = (typeof PRAGMA_NAMES)[number];

/** Tells whether PHP source has a pogo shebang, or a comment that is surely meant as a pragma. */
export function looksLikePogoScript(text: string): boolean {
  if (hasPogoShebang(text)) return true;
  if (!text.includes("#!")) return false;
  for (const comment of phpComments(text)) if (isMeantAsPragma(comment.text)) return true;
  return false;
}

export function hasPogoShebang(text: string): boolean {
  return /^\uFEFF?#!.*\bpogo\b/.test(text);
}

/** Returns the pragma that `word` names in any letter case, or is a typo for. */
export function intendedPragma(word: string): PragmaName | undefined {
  const closest = PRAGMA_NAMES.includes(word as PragmaName) ? word : closestWord(word, PRAGMA_NAMES);
  return closest as PragmaName | undefined;
}

/** Tells a value from prose, as in "#! run this as root". */
const TYPICAL_VALUE: Record<PragmaName, RegExp> = {
  require: /^[{'"\s]*[\w.-]+(?:\/[\w.-]+|['"]?:)/,
  ini: /^[{'"\s]*[\w.]+['"]?\s*[:=]/,
  depdir: /^\S/,
  ttl: /^\d/,
  run: /^[{'"\s]*(?:with|auto|isolate|prepend|local|eval|require|data)\b/,
};

function isMeantAsPragma(comment: string): boolean {
  // What precedes "#!" rules out URLs and quotations.
  const candidates = comment.matchAll(/(?<=^|^\/[/*]|[\s#])#!([ \t]*)([a-z]+):?(?![\w/.-])[ \t]*/gi);
  for (const { 0: head, 1: gap, 2: word = "", index } of candidates) {
    const name = intendedPragma(word);
    if (!name) continue;
    if (index === 0 && !gap && word === name) return true;
    const valueStart = index + head.length;
    if (TYPICAL_VALUE[name].test(comment.slice(valueStart, valueStart + 200))) return true;
  }
  return false;
}
