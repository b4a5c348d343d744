import { locate, type Location } from "../../base/text/span.js";
import { closestWord, counted, listOf } from "../../base/text/words.js";
import { itemsOfCall, removeItem, renameKey } from "../../edits/ruby.js";
import type { FailureCause } from "../../ruby/evaluator/evaluation.js";
import type { Node } from "../../ruby/syntax/tree.js";
import type { Finding } from "../rule.js";

/** The finding for a call whose arguments do not fit the method. Undefined for any other failure. */
export function describeMismatch(
  text: string,
  cause: FailureCause,
  { at, node }: { readonly at: Location; readonly node?: Node },
  definition: Location | undefined,
): Finding | undefined {
  if (cause.kind !== "wrong-arguments" && cause.kind !== "unknown-keyword") return undefined;
  const { name } = cause;
  const related = definition ? [{ at: definition, message: `${name} is defined here.` }] : [];
  if (cause.kind === "wrong-arguments")
    return {
      at,
      related,
      message: `${name} is given ${counted(cause.given, "argument")}, but takes ${cause.expected}.`,
    };

  const { keyword, accepted } = cause;
  const items = itemsOfCall(node);
  const isIt = (key: Node) => text.slice(key.start, key.end).replace(/^:|:$/g, "") === keyword;
  const pair = items.filter((item) => item.kind === "pair").find(({ key }) => isIt(key));
  const meant = closestWord(keyword, accepted);
  const renaming =
    pair && meant ? [{ title: `Change to ${meant}`, edits: [renameKey(text, pair.key, meant)] }] : [];
  return {
    at: pair ? locate(at.path, pair.key) : at,
    related,
    message: `${name} has no option ${keyword}. ${meant ? `Did you mean ${meant}?` : `It takes ${listOf(accepted)}.`}`,
    fixes: pair ? [...renaming, { title: `Remove ${keyword}`, edits: removeItem(text, items, pair) }] : [],
  };
}
