// What editor features take and give, in offsets and free of any protocol.

import type { FileKind } from "../base/file-kind.js";
import type { Project } from "../base/query/project.js";
import type { Location, Span, TextEdit } from "../base/text/span.js";

export interface OpenFile {
  readonly project: Project;
  readonly path: string;
  readonly kind: FileKind;
  readonly text: string;
}

export interface Cursor extends OpenFile {
  readonly offset: number;
}

export interface Completions {
  /** Best first. */
  readonly items: readonly Completion[];
  /** Typing on may bring other items, so the editor should ask again. */
  readonly incomplete?: boolean;
}

export interface Completion {
  readonly label: string;
  readonly kind:
    "method" | "property" | "value" | "variable" | "module" | "folder" | "file" | "keyword" | "snippet";
  /** What the item replaces: on one line, and touching the cursor. */
  readonly span: Span;
  /** Defaults to the label. */
  readonly insert?: string;
  /** `insert` has tab stops in LSP snippet syntax. */
  readonly isSnippet?: boolean;
  /** What typing is matched against. Defaults to the label. */
  readonly filter?: string;
  /** Plain text beside the label. */
  readonly detail?: string;
  /** Markdown. Rendered only for the item that the user looks at. */
  readonly documentation?: () => string | undefined;
  readonly obsolete?: boolean;
  /** Open the list again after inserting, as after an option's key. */
  readonly continues?: boolean;
}

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

export interface Definition {
  /** What the user clicked. */
  readonly origin: Span;
  readonly target: Location;
}

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
  /** Markdown. */
  readonly tooltip?: string;
}

/** A change on offer that answers no finding. Write line ends as LF: they are turned into the file's own. */
export interface Refactoring {
  readonly title: string;
  readonly kind: "rewrite" | "extract";
  readonly edits: readonly TextEdit[];
}

/** One area's answers. Those of all providers for a file are put together. */
export interface FeatureProvider {
  readonly kinds: readonly FileKind[];
  complete?(cursor: Cursor): Completions | undefined;
  hover?(cursor: Cursor): Hover | undefined;
  define?(cursor: Cursor): Definition | undefined;
  hints?(file: OpenFile): readonly InlayHint[];
  refactor?(file: OpenFile, selection: Span): readonly Refactoring[];
}
