import { locate } from "../../base/text/span.js";
import { baseNameOf } from "../../manifests/podspec/attributes.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { changeTo } from "../suggestions.js";
import { variableOf } from "./add-attribute.js";

export const outerVariable = defineRule({
  id: "podspec/outer-variable",
  severity: "information",
  summary: "Inside a subspec's block, an attribute is set on the parent spec.",
  explanation:
    "It then applies to the parent and to all of its subspecs. CocoaPods accepts that silently, and some podspecs do it on purpose, so it is a warning only where it overwrites what the parent had.",
  example: {
    wrong: `
      s.subspec 'Core' do |core|
        core.source_files = 'Sources/*.m'
        s.frameworks = 'CoreData'
      end
    `,
    right: `
      s.subspec 'Core' do |core|
        core.source_files = 'Sources/*.m'
        core.frameworks = 'CoreData'
      end
    `,
  },
  on: podspecs,

  *check({ path, specs, statements }) {
    if (specs.length < 2) return;
    const byNode = new Map(statements.map((statement) => [statement.node, statement]));
    for (const child of specs) {
      const { node } = child.declaration;
      const own = variableOf(child);
      for (const line of child.parent && own && node?.kind === "call" ? (node.block?.body ?? []) : []) {
        const statement = byNode.get(line);
        const receiver = leftmostOf(line);
        if (
          !statement ||
          statement.spec === child ||
          receiver.kind !== "identifier" ||
          statement.attribute?.rootOnly
        )
          continue;
        if (receiver.name === own || (!statement.attribute && statement.name !== "dependency")) continue;
        const overwrites = statement.spec.statements.some(
          (other) =>
            other.at.start < child.declaration.at.start &&
            other.attribute?.name === "source_files" &&
            other.attribute === statement.attribute &&
            other.platform === statement.platform,
        );
        yield {
          at: locate(path, receiver),
          severity: overwrites ? "warning" : "information",
          message: `${receiver.name} is the spec that contains ${baseNameOf(child) ?? "this one"}, so this ${statement.name.replace(/=$/, "")} is not set on the subspec alone. Did you mean ${own}?`,
          fixes: changeTo(receiver, own),
        };
      }
    }
  },
});

function leftmostOf(node: Node): Node {
  if (node.kind === "assignment") return leftmostOf(node.target);
  return node.kind === "call" && node.receiver ? leftmostOf(node.receiver) : node;
}
