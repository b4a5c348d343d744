import type { EventEmitter } from "node:events";
import type * as lsp from "vscode-languageserver";
import { memoize } from "../base/memo.js";
import { cached } from "../base/query/project.js";
import type { Location } from "../base/text/span.js";
import type { Store } from "../base/query/store.js";
import { pathOfUri, uriOfPath } from "../workspace/uris.js";
import { Document } from "./document.js";
import type { SessionEvents } from "./session.js";

const pathOf = memoize(pathOfUri);

const savedDocumentAt = cached(
  (project, path) => new Document(uriOfPath(path), path, project.read(path).text ?? ""),
);

/** Keeps the store in step with the editor. Files of any kind count, since a Podfile may require them. */
export class Documents {
  private readonly byPath = new Map<string, Document>();

  constructor(
    connection: lsp.Connection,
    private readonly store: Store,
    private readonly events: EventEmitter<SessionEvents>,
  ) {
    connection.onDidOpenTextDocument(({ textDocument: { uri, text, version } }) => {
      const path = pathOf(uri);
      if (path === undefined) return;
      this.rescan();
      this.set(new Document(uri, path, text, version));
    });
    connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
      const document = this.openWithUri(uri);
      if (document)
        this.set(contentChanges.reduce<Document>((last, change) => last.changed(change, version), document));
    });
    connection.onDidSaveTextDocument(({ textDocument }) => {
      const document = this.openWithUri(textDocument.uri);
      if (document) events.emit("saved", document);
    });
    connection.onDidCloseTextDocument(({ textDocument }) => {
      const document = this.openWithUri(textDocument.uri);
      if (!document) return;
      this.byPath.delete(document.path);
      store.setUnsaved(document.path, undefined);
      events.emit("closed", document);
    });
  }

  get open(): Document[] {
    return [...this.byPath.values()];
  }

  isOpen(path: string): boolean {
    return this.byPath.has(path);
  }

  /** Returns the open document, or else the file as it is saved. */
  at(path: string): Document {
    return this.byPath.get(path) ?? savedDocumentAt(this.store.project, path);
  }

  withUri(uri: string): Document | undefined {
    const path = pathOf(uri);
    return path === undefined ? undefined : this.at(path);
  }

  locationOf(location: Location): lsp.Location {
    const document = this.at(location.path);
    return { uri: document.uri, range: document.rangeOf(location) };
  }

  /** Looks for changes on disk that no watcher reported. */
  rescan(): void {
    if (this.store.rescan()) this.events.emit("stale");
  }

  private openWithUri(uri: string): Document | undefined {
    return this.byPath.get(pathOf(uri) ?? "");
  }

  private set(document: Document): void {
    this.byPath.set(document.path, document);
    this.store.setUnsaved(document.path, document.text);
    this.events.emit("edited", document);
  }
}
