import { encloses, type Span } from "../../base/text/span.js";
import { manifestAt } from "../../manifests/index.js";
import { lockfileAt } from "../../manifests/lockfile/index.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { baseNameOf } from "../../manifests/podspec/attributes.js";
import type { Podspec } from "../../manifests/podspec/index.js";
import { presumedTextOf } from "../../manifests/presumed.js";
import { type Statement } from "../../manifests/statement.js";
import { walk } from "../../ruby/syntax/walk.js";
import { DIRECTIVES } from "../../schema/podfile/index.js";
import type { OpenFile } from "../feature.js";

export interface OutlineItem {
  readonly name: string;
  readonly kind: "target" | "spec" | "pod" | "hook" | "method";
  readonly detail?: string;
  readonly span: Span;
  /** It is inside `span`. */
  readonly nameSpan: Span;
  readonly children: OutlineItem[];
}

/** Returns the outline, nested as the text is, so that a helper's pods are under the helper. */
export function outlineOf({ project, path, kind }: Omit<OpenFile, "text">): OutlineItem[] {
  if (kind === "lockfile") {
    const pods = [...(lockfileAt(project, path)?.pods.values() ?? [])];
    return pods.map(({ name, version, span, nameSpan }) => ({
      name,
      kind: "pod",
      detail: version,
      span,
      nameSpan,
      children: [],
    }));
  }
  const manifest = manifestAt(project, path);
  const methods = [...walk(manifest?.evaluation?.file.body ?? [])].flatMap((node): OutlineItem[] =>
    node.kind === "def"
      ? [{ name: node.name, kind: "method", span: node, nameSpan: node.nameSpan, children: [] }]
      : [],
  );
  const own =
    manifest?.kind === "podfile"
      ? podfileItems(manifest)
      : manifest?.kind === "podspec"
        ? podspecItems(manifest)
        : [];
  return nested([...methods, ...own]);
}

function podfileItems({ statements }: Podfile): OutlineItem[] {
  return statements.flatMap((statement) => {
    const { name, node } = statement;
    if (node && DIRECTIVES.get(name)?.isHook) return itemOf(statement, "hook", name);
    const kind =
      name === "pod" ? "pod" : name === "target" || name === "abstract_target" ? "target" : undefined;
    return node && kind ? itemOf(statement, kind, presumedTextOf(statement.args[0])) : [];
  });
}

function podspecItems({ specs, statements }: Podspec): OutlineItem[] {
  const declared = specs.map((spec) => {
    const item = itemOf(spec.declaration, "spec", baseNameOf(spec));
    // In JSON the declaration is only the name, so the spec reaches as far as its keys and children do.
    const within = (each: typeof spec): Span[] => [
      ...each.statements.map(({ args, at }) => ({ start: at.start, end: args.at(-1)?.at.end ?? at.end })),
      ...each.children.flatMap(within),
    ];
    const spans = spec.declaration.node ? [item.span] : [item.span, ...within(spec)];
    const span = spans.reduce((all, each) => ({
      start: Math.min(all.start, each.start),
      end: Math.max(all.end, each.end),
    }));
    return { ...item, span, detail: spec.kind === "library" ? undefined : `${spec.kind} spec` };
  });
  return [
    ...declared,
    ...statements
      .filter(({ name }) => name === "dependency")
      .map((each) => itemOf(each, "pod", presumedTextOf(each.args[0]))),
  ];
}

function itemOf(
  { node, at, args }: Statement,
  kind: OutlineItem["kind"],
  name: string | undefined,
): OutlineItem {
  const span = node ?? at;
  const nameSpan = args[0] && encloses(span, args[0].at) ? args[0].at : at;
  const detail =
    kind === "pod"
      ? args
          .slice(1)
          .flatMap((arg) => presumedTextOf(arg) ?? [])
          .join(", ")
      : undefined;
  return { name: name?.trim() || "…", kind, detail, span, nameSpan, children: [] };
}

function nested(items: readonly OutlineItem[]): OutlineItem[] {
  const distinct = new Map(items.map((item) => [`${item.span.start} ${item.name}`, item]));
  const roots: OutlineItem[] = [];
  const open: OutlineItem[] = [];
  for (const item of [...distinct.values()].sort(
    (a, b) => a.span.start - b.span.start || b.span.end - a.span.end,
  )) {
    const holds = ({ span }: OutlineItem): boolean => encloses(span, item.span) && !encloses(item.span, span);
    open.length = open.findLastIndex(holds) + 1;
    (open.at(-1)?.children ?? roots).push(item);
    open.push(item);
  }
  return roots;
}
