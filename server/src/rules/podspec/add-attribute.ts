import type { Podspec, SpecDefinition } from "../../manifests/podspec/index.js";
import { nextLineStart } from "../../ruby/syntax/lines.js";
import { indentationUnit, insertLinesAfter, preferredQuote, quoted } from "../../edits/ruby.js";
import type { Fix } from "../../edits/fix.js";

/** Returns the fix that sets an attribute to a string or, given as `{ ruby }`, to any expression. */
export function addAttribute(
  { text }: Podspec,
  spec: SpecDefinition,
  name: string,
  value: string | { ruby: string },
): Fix[] {
  const { node } = spec.declaration;
  const block = node?.kind === "call" ? node.block : undefined;
  const variable = block?.parameters[0]?.name;
  if (!block || !variable || block.end <= nextLineStart(text, block.start)) return [];
  const ruby = typeof value === "string" ? quoted(value, preferredQuote(text)) : value.ruby;
  const line = `${variable}.${name} = ${ruby}`;

  // The line goes after the version, which it may read, unless a heredoc or other code shares that line.
  const after = block.body.findLast(
    (each) =>
      each.kind === "assignment" &&
      each.target.kind === "call" &&
      /^(name|version)$/.test(each.target.name) &&
      !/<<|\n/.test(text.slice(each.start, each.end)),
  );
  const isAlone = after && nextLineStart(text, after.start) < block.end;
  const edit = isAlone
    ? insertLinesAfter(text, after.start, [line])
    : insertLinesAfter(text, block.start, [indentationUnit(text) + line]);
  return [{ title: `Add ${variable}.${name}`, edits: [edit] }];
}

/** Returns the name of the parameter of the spec's block, such as `s`. */
export function variableOf({ declaration: { node } }: SpecDefinition): string | undefined {
  return node?.kind === "call" ? node.block?.parameters[0]?.name : undefined;
}
