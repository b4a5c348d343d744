// The methods of the class objects Array, Hash, String, Regexp and Proc.

import type { Invocation } from "../evaluator/invocation.js";
import { hash } from "../values/hash.js";
import { array, integer, string, type Value } from "../values/value.js";
import { hashOfPairs } from "./enumerable.js";
import { functions } from "./methods.js";

export const ARRAY_CLASS = functions({
  new: (call) => withoutArguments(call, array([])),
  "[]": (call) => array([...call.args]),
});

export const HASH_CLASS = functions({
  new: (call) => (call.block ? call.misuse() : { ...hash(), fallback: call.args[0] }),
  "[]": (call) => {
    const pairs =
      call.args.length === 1 ? call.arg(0) : call.ask(array([...call.args]), "each_slice", integer(2));
    return pairs.kind === "array" && !call.hasUnknownSplat
      ? hashOfPairs(pairs.items, call)
      : call.misuse(pairs);
  },
});

export const STRING_CLASS = functions({ new: (call) => string(call.args.length > 0 ? call.text(0) : "") });

const LETTERS: Readonly<Record<string, string>> = { "\n": "n", "\r": "r", "\t": "t" };

export const REGEXP_CLASS = functions({
  new: (call) =>
    call.args.length === 1 ? { kind: "regexp", source: call.text(0), flags: "" } : call.misuse(),
  "escape quote": (call) =>
    string(
      call
        .text(0)
        .replace(/[.*?+^$|\\(){}[\] #\n\r\t-]/g, (character) => `\\${LETTERS[character] ?? character}`),
    ),
  last_match: (call) => {
    const { lastMatch } = call.run;
    return call.args[0] && lastMatch.kind !== "nil" ? call.ask(lastMatch, "[]", call.args[0]) : lastMatch;
  },
});

export const PROC_CLASS = functions({ new: (call) => call.block ?? call.misuse() });

function withoutArguments(call: Invocation, value: Value): Value {
  return call.args.length === 0 ? value : call.misuse();
}
