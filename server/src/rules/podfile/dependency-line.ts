import { replace } from "../../base/text/span.js";
import type { Body, Node } from "../../ruby/syntax/tree.js";
import { nodesAt } from "../../ruby/syntax/walk.js";
import type { Finding } from "../rule.js";

/** Explains the undefined `s` of a line such as `s.dependency 'A'`, which was copied from a podspec. */
export function dependencyLine(body: Body, node: Node | undefined): Omit<Finding, "at"> | undefined {
  if (node?.kind !== "identifier") return undefined;
  const call = nodesAt(body, node.start).find((each) => each.kind === "call" && each.receiver === node);
  if (call?.kind !== "call" || call.name !== "dependency") return undefined;
  const edits = [replace({ start: call.start, end: call.nameSpan.end }, "pod")];
  return {
    message: `${node.name}.dependency belongs in a podspec. In a Podfile, write pod.`,
    fixes: [{ title: "Change to pod", edits, safe: true }],
  };
}
