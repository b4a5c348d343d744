import { memoizeWeak } from "../../base/memo.js";
import { applyEdits, encloses, insert, replace } from "../../base/text/span.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import type { Block, Node, RubyFile } from "../../ruby/syntax/tree.js";
import { nodesAt, walk } from "../../ruby/syntax/walk.js";
import { DIRECTIVES } from "../../schema/podfile/index.js";
import { indentationAt, lineStart } from "../../ruby/syntax/lines.js";
import { removeStatement } from "../../edits/ruby.js";
import type { Fix } from "../../edits/fix.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const repeatedHook = defineRule({
  id: "podfile/repeated-hook",
  severity: "error",
  summary: "The Podfile has a hook, such as `post_install`, twice.",
  explanation:
    "A hook belongs to the whole Podfile, even inside a target. CocoaPods rejects a second one, except that a second `pre_install` silently replaces the first, which is a warning.",
  example: {
    wrong: `
      post_install { |installer| puts 'Patching' }
      post_install { |installer| puts 'Signing' }
    `,
    right: `
      post_install do |installer|
        puts 'Patching'
        puts 'Signing'
      end
    `,
  },
  toolOutput: ["Specifying multiple `{hook}` hooks is unsupported"],
  on: podfiles,

  *check(podfile) {
    const hooks = podfile.directives.filter(
      ({ name, reach }) => DIRECTIVES.get(name)?.isHook && reach === "taken",
    );
    for (const hook of hooks) {
      const first = hooks.find(({ name }) => name === hook.name);
      if (!first || first === hook) continue;
      const replaces = hook.name === "pre_install";
      const problem = replaces
        ? "replaces the earlier one, which never runs"
        : "is the second, and CocoaPods allows only one";
      yield {
        at: hook.at,
        severity: replaces ? "warning" : "error",
        message: `This ${hook.name} hook ${problem}. Merge the two.`,
        related: [{ at: first.at, message: `The first ${hook.name} hook.` }],
        fixes: first.node && hook.node ? merge(podfile, first.node, hook.node) : [],
      };
    }
  },
});

/** Moves the second hook's lines to the end of the first. */
function merge({ text, evaluation }: Podfile, first: Node, second: Node): Fix[] {
  const [into, from] = [first, second].map((node) => (node.kind === "call" ? node.block : undefined));
  if (!into || !from || encloses(first, second) || !endsOnOwnLine(text, into)) return [];
  const [kept, dropped] = [into.parameters[0]?.name, from.parameters[0]?.name];
  const moved = walk(from.body);
  const inner = moved.flatMap((node) =>
    node.kind === "block" ? node.parameters.map(({ name }) => name) : [],
  );
  if (dropped && (!kept || (kept !== dropped && [kept, dropped].some((name) => inner.includes(name)))))
    return [];

  // The lines must not need a variable that the first hook cannot see, nor leave a condition behind.
  const around = nodesAt(evaluation.file.body, second.start).filter((node) => node.start < second.start);
  if (around.some(({ kind }) => kind !== "call" && kind !== "block")) return [];
  const unseen = assignmentsIn(evaluation.file).filter(
    ({ start, end }) => start > first.end && end <= second.start,
  );
  const assigned = new Set(unseen.flatMap(({ target }) => (target.kind === "identifier" ? target.name : [])));
  if (moved.some((node) => node.kind === "identifier" && assigned.has(node.name))) return [];

  const { start, end } = from.inside;
  const renames = moved
    .filter((node) => node.kind === "identifier" && node.name === dropped)
    .map((node) => replace({ start: node.start - start, end: node.end - start }, kept ?? ""));
  const body = applyEdits(text.slice(start, end), renames)
    .replaceAll("\r", "")
    .replace(/^[ \t]*\n/, "")
    .trimEnd();
  const hasLongString = moved.some(
    (node) =>
      node.kind === "string" && (node.quote === "heredoc" || text.slice(node.start, node.end).includes("\n")),
  );
  const [old, fresh] = [indentationAt(text, second.start), indentationAt(text, first.start)];
  const lines = body
    .split("\n")
    .map((line) => (line && !hasLongString && line.startsWith(old) ? fresh + line.slice(old.length) : line));
  const edits = [
    insert(lineStart(text, into.inside.end), `\n${lines.join("\n")}\n`),
    removeStatement(text, second),
  ];
  const leavesEarly = walk(into.body).some(({ kind }) => kind === "next" || kind === "return");
  return [
    {
      title: "Merge into the first hook",
      edits,
      safe: !leavesEarly && first.kind === "call" && first.name !== "pre_install",
    },
  ];
}

const assignmentsIn = memoizeWeak(({ body }: RubyFile) =>
  walk(body).filter((node) => node.kind === "assignment"),
);

function endsOnOwnLine(text: string, { inside }: Block): boolean {
  return text.slice(lineStart(text, inside.end), inside.end).trim() === "";
}
