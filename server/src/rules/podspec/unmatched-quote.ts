import { assignmentsOf } from "../../manifests/podspec/assignments.js";
import { entriesOf, itemsOf, textOf } from "../../manifests/statement.js";
import { podspecs } from "../inputs.js";
import { defineRule } from "../rule.js";
import { changeString } from "../suggestions.js";
import { isOptionalPart } from "./optional-part.js";

/** CocoaPods has values of its own for these, so it splits a podspec's value into words to merge the two. */
const MERGED_SETTINGS = new Set([
  "FRAMEWORK_SEARCH_PATHS",
  "GCC_PREPROCESSOR_DEFINITIONS",
  "HEADER_SEARCH_PATHS",
  "LD_RUNPATH_SEARCH_PATHS",
  "LIBRARY_SEARCH_PATHS",
  "OTHER_CFLAGS",
  "OTHER_LDFLAGS",
  "OTHER_SWIFT_FLAGS",
  "SWIFT_INCLUDE_PATHS",
  "SYSTEM_FRAMEWORK_SEARCH_PATHS",
]);

export const unmatchedQuote = defineRule({
  id: "podspec/unmatched-quote",
  severity: "error",
  summary: "A list of paths or flags in an xcconfig attribute opens a quote and never closes it.",
  explanation: "CocoaPods splits these settings into words as a shell would, and crashes.",
  example: {
    wrong: `s.pod_target_xcconfig = { 'HEADER_SEARCH_PATHS' => '"$(PODS_ROOT)/Geo' }`,
    right: `s.pod_target_xcconfig = { 'HEADER_SEARCH_PATHS' => '"$(PODS_ROOT)/Geo"' }`,
  },
  toolOutput: ["ArgumentError - Unmatched quote", "ArgumentError - Unmatched double quote"],
  on: podspecs,

  *check(podspec) {
    for (const assignment of assignmentsOf(
      podspec,
      "pod_target_xcconfig",
      "user_target_xcconfig",
      "xcconfig",
    )) {
      for (const { name, value } of entriesOf(assignment)) {
        if (!MERGED_SETTINGS.has(name ?? "")) continue;
        const parts = itemsOf(value).map(textOf);
        const text = parts.includes(undefined) ? "" : parts.join(" ");
        const quote = openQuoteIn(text);
        if (!quote) continue;
        // With a space after the quote, it is unclear where the word was meant to end.
        const isInLastWord = /^\S+$/.test(text.slice(quote.offset + 1));
        yield {
          at: value.at,
          message: `${name} has a ${quote.character} that is never closed, which crashes CocoaPods. Close it, or escape it with a backslash.`,
          fixes: isInLastWord ? changeString(podspec.text, value, text + quote.character) : [],
          onlyIfUsed: isOptionalPart(assignment),
        };
      }
    }
  },
});

function openQuoteIn(text: string): { character: string; offset: number } | undefined {
  let open: { character: string; offset: number } | undefined;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text.charAt(offset);
    if (character === "\\" && open?.character !== "'") offset++;
    else if (character === open?.character) open = undefined;
    else if (character === '"' || character === "'") open ??= { character, offset };
  }
  return open;
}
