import type { Span } from "../../base/text/span.js";
import { yamlLibrary } from "../../base/libraries.js";
import type { Outline } from "./outline.js";

export interface YamlFault {
  readonly kind: "fault";
  readonly reason: string;
  readonly span: Span;
}

/** Reads any YAML. Returns undefined for an empty document. */
export function outlineFromYaml(text: string): Outline | YamlFault | undefined {
  const { parseDocument, isMap, isScalar, isSeq } = yamlLibrary();
  // Ruby lets a key repeat, and the check for it takes quadratic time.
  const document = parseDocument(text, { schema: "failsafe", uniqueKeys: false, prettyErrors: false });
  // Ruby reads the first document and ignores the rest.
  const error = document.errors.find(({ code }) => code !== "MULTIPLE_DOCS");
  if (!error) return lower(document.contents);

  const start = Math.min(error.pos[0], text.length);
  const end = Math.max(start, Math.min(error.pos[1], text.length));
  return { kind: "fault", reason: error.message, span: { start, end } };

  function lower(node: unknown): Outline | undefined {
    if (isSeq(node)) return { kind: "list", items: node.items.flatMap((item) => lower(item) ?? []) };
    if (isMap(node)) {
      const pairs = node.items.flatMap((pair) => {
        const key = lower(pair.key);
        return key?.kind === "scalar" ? { key, value: lower(pair.value) } : [];
      });
      return { kind: "mapping", pairs };
    }
    if (!isScalar(node) || !node.range || node.range[0] === node.range[1]) return undefined;
    const quote = node.type?.startsWith("QUOTE") ? 1 : 0;
    return {
      kind: "scalar",
      text: node.source ?? "",
      start: node.range[0] + quote,
      end: node.range[1] - quote,
    };
  }
}
