import { dirname } from "pathe";
import { resolve } from "../../base/paths.js";
import type { Project } from "../../base/query/project.js";
import { locate, type Location, type Span, touches } from "../../base/text/span.js";
import { rubyFileAt } from "../../ruby/syntax/query.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { walk } from "../../ruby/syntax/walk.js";
import { bindingAt } from "../context/bindings.js";
import { type Place, placeAt, valueOf } from "../context/place.js";
import type { Cursor, Definition } from "../feature.js";

/** Frameworks split their scripts into a few dozen files. */
const MAX_SCRIPTS = 80;

/** Jumps from a variable, constant, method or required path, and from a value that was read from another file. */
export function defineName(cursor: Cursor): Definition | undefined {
  const place = placeAt(cursor);
  const [node, parent] = [place?.nodes.at(-1), place?.nodes.at(-2)];
  if (!place || !node) return undefined;
  if (node.kind === "string" && parent?.kind === "call") {
    const read = parent.form === "index" ? valueOf(place, parent)?.origin : undefined;
    const required = /^(require|require_relative|load)$/.test(parent.name)
      ? place.evaluation.definitions.get(parent)
      : undefined;
    const target = required ?? (read?.path === cursor.path ? undefined : read);
    return target && { origin: node, target };
  }
  const origin = nameSpanOf(node);
  const target = origin && touches(origin, cursor.offset) ? definitionOf(place, node) : undefined;
  return origin && target && { origin, target };
}

export function nameSpanOf(node: Node): Span | undefined {
  if (node.kind === "identifier" || node.kind === "variable") return node;
  const isNamed =
    node.kind === "constant" ||
    node.kind === "def" ||
    (node.kind === "call" && node.form !== "index" && node.form !== "operator");
  return isNamed ? node.nameSpan : undefined;
}

export function definitionOf(
  { project, path, manifest, evaluation }: Pick<Place, "project" | "path" | "manifest" | "evaluation">,
  node: Node,
): Location | undefined {
  const { file, definitions } = evaluation;
  const binding = node.kind === "identifier" ? bindingAt(file, node) : undefined;
  if (binding) return locate(path, binding.definition);
  if (node.kind === "def") return locate(path, node.nameSpan);
  const found = definitions.get(node);
  if (found || !("name" in node) || typeof node.name !== "string") return found;

  const { name } = node;
  if (node.kind === "variable" || node.kind === "constant") {
    const first = walk(file.body).find(
      (each) => each.kind === "assignment" && each.target.kind === node.kind && each.target.name === name,
    );
    return first?.kind === "assignment" ? locate(path, nameSpanOf(first.target) ?? first.target) : undefined;
  }
  if (node.kind === "call" && node.receiver) return undefined;
  const scripts = manifest.scripts.flatMap(({ installedAt }) => installedAt ?? []);
  return findMethod(project, name, [path], false) ?? findMethod(project, name, scripts, true);
}

function findMethod(
  project: Project,
  name: string,
  paths: readonly string[],
  followsRequires: boolean,
): Location | undefined {
  const queue = new Set(paths);
  for (const path of queue) {
    for (const node of walk(rubyFileAt(project, path)?.body ?? [])) {
      if (node.kind === "def" && node.name === name && (!node.owner || !followsRequires))
        return locate(path, node.nameSpan);
      const [part] =
        node.kind === "call" && node.name === "require_relative" && node.args[0]?.kind === "string"
          ? node.args[0].parts
          : [];
      if (followsRequires && part && "text" in part && queue.size < MAX_SCRIPTS) {
        queue.add(resolve(dirname(path), part.text.replace(/(\.rb)?$/, ".rb")));
      }
    }
  }
  return undefined;
}
