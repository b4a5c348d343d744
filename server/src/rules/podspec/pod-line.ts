import { replace } from "../../base/text/span.js";
import type { Call } from "../../ruby/syntax/tree.js";
import type { Finding } from "../rule.js";

/**
 * Explains a dependency that is written as in a Podfile, or without the spec before it. `variable` is the
 * name of the spec, if it has one.
 */
export function podLine(call: Call, variable: string | undefined): Omit<Finding, "at"> | undefined {
  const isPod = call.name === "pod";
  if (call.args.length === 0 || !(isPod || (call.name === "dependency" && !call.receiver))) return undefined;
  const meant = `${variable ?? "s"}.dependency`;
  // Most options of a pod line, such as :git, are not allowed in a podspec.
  const safe = call.args.every(({ kind }) => kind === "string");
  const edits = [replace({ start: call.start, end: call.nameSpan.end }, meant)];
  return {
    message: isPod
      ? `pod belongs in a Podfile. In a podspec, write ${meant}.`
      : `dependency needs the spec before it. Write ${meant}.`,
    fixes: variable ? [{ title: `Change to ${meant}`, edits, safe }] : [],
  };
}
