// Serves the outline, workspace symbols, folding, selection ranges and links.

import {
  type DocumentSymbol,
  type SelectionRange,
  type ServerCapabilities,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver";
import { fileKindOf } from "../base/file-kind.js";
import { locate } from "../base/text/span.js";
import { linksIn } from "../features/structure/links.js";
import { type OutlineItem, outlineOf } from "../features/structure/outline.js";
import { foldsOf, selectionsAt } from "../features/structure/ranges.js";
import { uriOfPath } from "../workspace/uris.js";
import type { Session } from "./session.js";
import { manifestsOf } from "./workspace-files.js";

type SymbolKinds = Record<OutlineItem["kind"], SymbolKind>;

const KINDS: SymbolKinds = {
  target: SymbolKind.Class,
  spec: SymbolKind.Module,
  pod: SymbolKind.Package,
  hook: SymbolKind.Event,
  method: SymbolKind.Function,
};

const MAX_SYMBOLS = 500;

export function serveStructure(session: Session): ServerCapabilities {
  const { connection, documents, store } = session;
  const { textDocument, workspace } = session.capabilities;
  const flat = (
    kinds: SymbolKinds,
    path: string,
    items: readonly OutlineItem[],
    containerName?: string,
  ): SymbolInformation[] =>
    items.flatMap(({ name, kind, nameSpan, children }) => [
      { name, kind: kinds[kind], containerName, location: documents.locationOf(locate(path, nameSpan)) },
      ...flat(kinds, path, children, name),
    ]);

  connection.onDocumentSymbol(
    session.forFile((file, document): DocumentSymbol[] | SymbolInformation[] => {
      const kinds = kindsFor(textDocument?.documentSymbol);
      const toSymbol = ({ name, kind, detail, span, nameSpan, children }: OutlineItem): DocumentSymbol => ({
        name,
        kind: kinds[kind],
        detail,
        range: document.rangeOf(span),
        selectionRange: document.rangeOf(nameSpan),
        children: children.map(toSymbol),
      });
      const takesTrees = textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return takesTrees ? outlineOf(file).map(toSymbol) : flat(kinds, file.path, outlineOf(file));
    }),
  );
  connection.onWorkspaceSymbol(({ query }) =>
    session.guarded("workspace symbols", () => {
      const all = manifestsOf(session).flatMap((path) =>
        flat(
          kindsFor(workspace?.symbol),
          path,
          outlineOf({ project: store.project, path, kind: fileKindOf(path) ?? "podfile" }),
        ),
      );
      return all.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase())).slice(0, MAX_SYMBOLS);
    }),
  );
  connection.onFoldingRanges(
    session.forFile((file) =>
      foldsOf(file)
        ?.slice(0, textDocument?.foldingRange?.rangeLimit)
        .map(({ firstLine, lastLine, isComment }) => ({
          startLine: firstLine,
          endLine: lastLine,
          kind: isComment ? "comment" : undefined,
        })),
    ),
  );
  connection.onSelectionRanges(
    session.forFile((file, document, { positions }) =>
      positions.flatMap((position) => {
        const spans = selectionsAt({ ...file, offset: document.offsetAt(position) });
        return (
          spans.reduce<SelectionRange | undefined>(
            (parent, span) => ({ range: document.rangeOf(span), parent }),
            undefined,
          ) ?? []
        );
      }),
    ),
  );
  connection.onDocumentLinks(
    session.forFile((file, document) =>
      linksIn(file).map((link) => ({
        range: document.rangeOf(link.span),
        target: "url" in link ? link.url : uriOfPath(link.path),
      })),
    ),
  );
  return {
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    foldingRangeProvider: true,
    selectionRangeProvider: true,
    documentLinkProvider: {},
  };
}

/** A client that lists no kinds knows only those of the first protocol, which has no events. */
function kindsFor(support: { symbolKind?: { valueSet?: SymbolKind[] } } | undefined): SymbolKinds {
  return support?.symbolKind?.valueSet ? KINDS : { ...KINDS, hook: SymbolKind.Function };
}
