import {
  type CompletionItem,
  CompletionItemKind,
  CompletionItemTag,
  type CompletionParams,
  InsertTextFormat,
  type ServerCapabilities,
} from "vscode-languageserver";
import { withLineEndsOf } from "../base/text/line-ends.js";
import { snippetAsText } from "../base/text/snippet.js";
import { replace } from "../base/text/span.js";
import type { Completion } from "../features/feature.js";
import { complete } from "../features/index.js";
import type { Document } from "./document.js";
import { toMarkup } from "./markup.js";
import type { Session } from "./session.js";

const KINDS: Record<Completion["kind"], CompletionItemKind> = {
  method: CompletionItemKind.Method,
  property: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  variable: CompletionItemKind.Variable,
  module: CompletionItemKind.Module,
  folder: CompletionItemKind.Folder,
  file: CompletionItemKind.File,
  keyword: CompletionItemKind.Keyword,
  snippet: CompletionItemKind.Snippet,
};

/** With `auto`, the list behaves as one that typing opened, and stays shut if it is empty. */
const SUGGEST = { title: "Suggest", command: "editor.action.triggerSuggest", arguments: [{ auto: true }] };

/** The items of all extensions are sorted together, and this comes before PHP's `$` and `#`. */
const SORT_PREFIX = "!";

/** Editors filter a list while they ask for the next, so a few lists stay resolvable. */
const LISTS_KEPT = 3;

export function serveCompletion(session: Session): ServerCapabilities {
  const { completionItem: support, completionItemKind } = session.capabilities.textDocument?.completion ?? {};
  const takesTag = support?.tagSupport?.valueSet.includes(CompletionItemTag.Deprecated);
  // A client that lists no kinds knows only those of the first protocol, which lacks this one.
  const kinds = completionItemKind?.valueSet ? KINDS : { ...KINDS, folder: CompletionItemKind.File };
  const canSuggest =
    session.commands.includes(SUGGEST.command) || /\bcode\b|codium|cursor|windsurf/i.test(session.clientName);
  const lists = new Map<number, readonly Completion[]>();
  let latest = 0;

  function toItem(document: Document, completion: Completion, index: number): CompletionItem {
    const { label, span, insert = label, isSnippet, detail, obsolete } = completion;
    const staysSnippet = isSnippet && support?.snippetSupport;
    const edit = replace(span, isSnippet && !staysSnippet ? snippetAsText(insert) : insert);
    return {
      label,
      kind: kinds[completion.kind],
      detail,
      labelDetails: detail && support?.labelDetailsSupport ? { description: detail } : undefined,
      filterText: completion.filter,
      sortText: SORT_PREFIX + String(index).padStart(5, "0"),
      textEdit: document.editOf(withLineEndsOf(document.text, [edit])[0] ?? edit),
      insertTextFormat: staysSnippet ? InsertTextFormat.Snippet : undefined,
      tags: obsolete && takesTag ? [CompletionItemTag.Deprecated] : undefined,
      deprecated: obsolete && !takesTag && support?.deprecatedSupport ? true : undefined,
      command: completion.continues && canSuggest ? SUGGEST : undefined,
      data: [latest, index],
    };
  }

  session.connection.onCompletion(
    session.forCursor(async (cursor, document, { context }: CompletionParams) => {
      // In Ruby a ! ends a name; only in a script does it start something.
      if (context?.triggerCharacter === "!" && cursor.kind !== "script") return undefined;
      const { items, incomplete = false } = complete(cursor, await session.analysis.providers());
      lists.set(++latest, items);
      lists.delete(latest - LISTS_KEPT);
      return { isIncomplete: incomplete, items: items.map((item, index) => toItem(document, item, index)) };
    }),
  );

  session.connection.onCompletionResolve(async (item) => {
    const markdown = await session.guarded(`documentation of ${item.label}`, () => {
      const [list, index] = Array.isArray(item.data) ? (item.data as number[]) : [];
      return lists.get(list ?? 0)?.[index ?? 0]?.documentation?.();
    });
    return markdown ? { ...item, documentation: toMarkup(markdown, support?.documentationFormat) } : item;
  });

  return { completionProvider: { resolveProvider: true, triggerCharacters: [".", ":", "'", '"', "/", "!"] } };
}
