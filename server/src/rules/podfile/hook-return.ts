import { locate, replace } from "../../base/text/span.js";
import { hookBlocksOf } from "../../edits/hook.js";
import { installedProjectAt } from "../../hooks/index.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { childrenOf } from "../../ruby/syntax/walk.js";
import { podfiles } from "../inputs.js";
import { defineRule } from "../rule.js";

export const hookReturn = defineRule({
  id: "podfile/hook-return",
  severity: "error",
  summary: "A hook uses `return`, which only a method can.",
  explanation:
    "A hook is a block that runs after the Podfile has ended, so there is nothing to return from, and CocoaPods fails. `next` leaves a block. It is a warning where the `return` may not be reached.",
  example: {
    wrong: `
      pod 'Logger'

      post_install do |installer|
        return if installer.pod_targets.any?
        puts 'No pods.'
      end
    `,
    right: `
      pod 'Logger'

      post_install do |installer|
        next if installer.pod_targets.any?
        puts 'No pods.'
      end
    `,
  },
  toolOutput: ["unexpected return"],
  on: podfiles,

  *check(podfile, project) {
    for (const { name, block } of hookBlocksOf(podfile)) {
      for (const { node, isNested } of block.body.flatMap((statement) => returnsIn(statement, false))) {
        const at = locate(podfile.path, { start: node.start, end: node.start + "return".length });
        const reached = installedProjectAt(project, podfile.path)?.hooks.returns;
        const isCertain = reached?.some(({ start }) => start === at.start) === true;
        const advice = isNested
          ? "next to go on with the loop, or break to leave it"
          : "next to leave the hook";
        yield {
          at: { ...at, reach: isCertain ? "taken" : "uncertain" },
          message: `return makes CocoaPods fail in ${name}, which is a block and not a method. Write ${advice}.`,
          fixes: (isNested ? ["next", "break"] : ["next"]).map((keyword) => ({
            title: `Change to ${keyword}`,
            edits: [replace(at, keyword)],
            safe: isCertain && !isNested,
          })),
        };
      }
    }
  },
});

/** Methods and lambdas have a `return` of their own. */
function returnsIn(node: Node, isNested: boolean): { node: Node; isNested: boolean }[] {
  if (node.kind === "return") return [{ node, isNested }];
  if (node.kind === "def" || node.kind === "block") return [];
  const inner = childrenOf(node).flatMap((child) =>
    returnsIn(child, isNested || node.kind === "for" || node.kind === "while"),
  );
  if (node.kind !== "call" || !node.block || /^(lambda|send|define_\w*method)$/.test(node.name)) return inner;
  return [...inner, ...node.block.body.flatMap((statement) => returnsIn(statement, true))];
}
