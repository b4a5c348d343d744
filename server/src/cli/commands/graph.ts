import { counted } from "../../base/text/words.js";
import { graphOf, type GraphPod } from "../../features/overview/graph.js";
import { type Command, ExitStatus } from "../command.js";
import { lockedProject } from "../locked-project.js";
import { openSession } from "../session.js";
import { escapeControls, escapedJson, print } from "../terminal.js";

type Graph = ReadonlyMap<string, GraphPod>;

const FORMATS: Record<string, (graph: Graph) => string> = {
  text: asTree,
  mermaid: asMermaid,
  dot: asDot,
  json: asJson,
};

export const graph: Command = {
  flags: { format: { value: Object.keys(FORMATS), help: "How to draw it; a tree by default" } },

  run(given) {
    const { lockfile } = lockedProject(openSession(given).project, given.operands);
    print((FORMATS[given.value("format") ?? ""] ?? asTree)(graphOf(lockfile)));
    return Promise.resolve(ExitStatus.fine);
  },
};

/** Prints the graph as a tree. A pod is expanded once, and later marked with (*). */
function asTree(pods: Graph): string {
  const direct = [...pods.values()].filter(({ isDirect }) => isDirect);
  const lines: string[] = [];
  const unfolded = new Set<string>();
  const pending = direct.toReversed().map(({ name }) => ({ name, lead: "", below: "" }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { name, lead, below } = next;
    const { version = "", needs = [] } = pods.get(name) ?? {};
    lines.push(
      escapeControls(`${lead}${name} ${version}${unfolded.has(name) && needs.length > 0 ? " (*)" : ""}`),
    );
    if (unfolded.has(name)) continue;
    unfolded.add(name);
    for (const [index, needed] of needs.toReversed().entries()) {
      pending.push({
        name: needed,
        lead: below + (index === 0 ? "└─ " : "├─ "),
        below: below + (index === 0 ? "   " : "│  "),
      });
    }
  }
  return [
    ...lines,
    "",
    `${counted(pods.size, "pod")}: ${direct.length} direct, ${pods.size - direct.length} transitive`,
  ].join("\n");
}

function asMermaid(pods: Graph): string {
  const ids = new Map([...pods.keys()].map((name, index) => [name, `p${index}`]));
  const escaped = (text: string): string =>
    text.replace(/[^\p{L}\p{N} ._+@-]/gu, (mark) => `#${mark.codePointAt(0)};`);
  const nodes = [...pods.values()].map(
    ({ name, version }) => `  ${ids.get(name)}["${escaped(`${name} ${version}`)}"]`,
  );
  const edges = [...pods.values()].flatMap(({ name, needs }) =>
    needs.map((needed) => `  ${ids.get(name)} --> ${ids.get(needed)}`),
  );
  return ["graph LR", ...nodes, ...edges].join("\n");
}

function asDot(pods: Graph): string {
  const quoted = (text: string): string => `"${escapeControls(text).replace(/["\\]/g, "\\$&")}"`;
  const lines = [...pods.values()].flatMap(({ name, version, isDirect, needs }) => [
    `  ${quoted(name)} [label=${quoted(`${name} ${version}`)}${isDirect ? ", style=bold" : ""}];`,
    ...needs.map((needed) => `  ${quoted(name)} -> ${quoted(needed)};`),
  ]);
  return ["digraph pods {", "  rankdir=LR;", "  node [shape=box];", ...lines, "}"].join("\n");
}

function asJson(pods: Graph): string {
  return escapedJson({
    pods: [...pods.values()].map(({ name, version, isDirect, needs }) => ({
      name,
      version,
      direct: isDirect,
      dependencies: needs,
    })),
  });
}
