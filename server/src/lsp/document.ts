import type * as lsp from "vscode-languageserver";
import { BYTE_ORDER_MARK } from "../base/text/encoding.js";
import { LineIndex } from "../base/text/line-index.js";
import { applyEdits, replace, type Span, type TextEdit } from "../base/text/span.js";

/** A document is one version of a file as the client sees it, which turns positions into offsets and back. */
export class Document {
  /** This is the text as analysis sees it, without the byte-order mark that some editors send. */
  readonly text: string;

  private readonly markLength: number;
  private index?: LineIndex;

  constructor(
    readonly uri: string,
    readonly path: string,
    private readonly sent: string,
    readonly version?: number,
  ) {
    this.markLength = sent.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    this.text = sent.slice(this.markLength);
  }

  changed(change: lsp.TextDocumentContentChangeEvent, version: number): Document {
    const span =
      "range" in change && change.range
        ? { start: this.lines.offsetAt(change.range.start), end: this.lines.offsetAt(change.range.end) }
        : { start: 0, end: this.sent.length };
    return new Document(this.uri, this.path, applyEdits(this.sent, [replace(span, change.text)]), version);
  }

  /** Returns what a client sends to open it. podls goes by the file's name, and not by its language. */
  asItem(): lsp.TextDocumentItem {
    return { uri: this.uri, languageId: "", version: this.version ?? 0, text: this.sent };
  }

  offsetAt(position: lsp.Position): number {
    return Math.max(0, this.lines.offsetAt(position) - this.markLength);
  }

  positionAt(offset: number): lsp.Position {
    return this.lines.positionAt(offset + this.markLength);
  }

  spanOf({ start, end }: lsp.Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  rangeOf({ start, end }: Span): lsp.Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  editOf(edit: TextEdit): lsp.TextEdit {
    return { range: this.rangeOf(edit), newText: edit.text };
  }

  workspaceEditOf(edits: readonly TextEdit[]): lsp.WorkspaceEdit {
    return { changes: { [this.uri]: edits.map((edit) => this.editOf(edit)) } };
  }

  private get lines(): LineIndex {
    return (this.index ??= new LineIndex(this.sent));
  }
}
