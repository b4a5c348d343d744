import { insert, replace, type TextEdit } from "../../base/text/span.js";
import type { Call } from "../../ruby/syntax/tree.js";
import type { Finding } from "../rule.js";

/** Explains a call such as `s.frameworks 'UIKit'`. It returns undefined if the call has no value to assign. */
export function missingEquals(call: Call): Omit<Finding, "at"> | undefined {
  const [first, last] = [call.args[0], call.args.at(-1)];
  if (!first || !last) return undefined;
  const edits: TextEdit[] = [replace({ start: call.nameSpan.end, end: first.start }, " = ")];
  // Only a call's last argument may be a hash without braces.
  if (last.kind === "hash" && !last.braced) edits.push(insert(last.start, "{ "), insert(last.end, " }"));
  if (call.form === "parentheses") edits.push(replace({ start: last.end, end: call.end }, ""));
  return {
    message: `${call.name} is set with an equals sign.`,
    fixes: call.block ? [] : [{ title: "Add =", edits, safe: true }],
  };
}
