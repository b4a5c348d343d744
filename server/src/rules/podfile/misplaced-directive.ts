import type { DirectiveCall } from "../../manifests/podfile/index.js";
import { isAbstract } from "../../manifests/podfile/inheritance.js";
import { nodesAt } from "../../ruby/syntax/walk.js";
import { DIRECTIVES } from "../../schema/podfile/index.js";
import { removeStatement } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const misplacedDirective = defineRule({
  id: "podfile/misplaced-directive",
  severity: "error",
  summary: "A directive is used where CocoaPods does not allow it.",
  explanation:
    "`install!` and `ensure_bundler!` belong outside all targets; `inherit!` and `script_phase` inside a `target`.",
  example: {
    wrong: `
      target 'App' do
        install! 'cocoapods', :deterministic_uuids => false
      end
    `,
    right: `
      install! 'cocoapods', :deterministic_uuids => false

      target 'App' do
      end
    `,
  },
  toolOutput: [
    "can only be set at the root level of the Podfile",
    "Cannot set inheritance for the root target definition",
    "Cannot set inheritance for abstract target definition",
    "Script phases can only be added within target definitions",
    "Script phases cannot be added to abstract targets",
  ],
  on: podfiles,

  *check({ text, directives, evaluation }) {
    for (const call of directives) {
      const message = problemWith(call);
      // A method that is never called has no target yet.
      if (
        !message ||
        (call.reach === "skipped" &&
          nodesAt(evaluation.file.body, call.at.start).some(({ kind }) => kind === "def"))
      )
        continue;
      const isUseless = call.name === "inherit!" && call.node;
      const fixes = isUseless
        ? [{ title: "Remove the line", edits: [removeStatement(text, call.node)] }]
        : [];
      yield { at: call.at, message, fixes };
    }
  },
});

function problemWith(call: DirectiveCall): string | undefined {
  const { name, target } = call;
  const directive = DIRECTIVES.get(name);
  if (directive?.scope === "root" && target.parent)
    return `${name} applies to the whole Podfile. Move it out of the target.`;
  if (directive?.scope === "nested" && !target.parent) return `${name} works only inside a target block.`;
  if (!directive?.concreteOnly || !isAbstract(target)) return undefined;
  const madeAbstractAt = target.directives.findIndex((each) => each.name === "abstract!");
  const isAbstractYet =
    madeAbstractAt < target.directives.indexOf(call) || target.declaration?.name === "abstract_target";
  return isAbstractYet
    ? `${name} does not work in an abstract target. Move it into each target inside.`
    : undefined;
}
