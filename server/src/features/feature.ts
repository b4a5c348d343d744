// This is what editor features take and give, in offsets and free of any protocol.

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
  /** The best item comes first. */
  readonly items: readonly Completion[];
  /** Typing on may bring other items, so the editor should ask again. */
  readonly incomplete?: boolean;
}

export interface Completion {
  readonly label: string;
  readonly kind:
    "method" | "property" | "value" | "variable" | "module" | "folder" | "file" | "keyword" | "snippet";
  /** This is what the item replaces: on one line, and touching the cursor. */
  readonly span: Span;
  /** It defaults to the label. */
  readonly insert?: string;
  /** `insert` has tab stops in LSP snippet syntax. */
  readonly isSnippet?: boolean;
  /** This is what typing is matched against. It defaults to the label. */
  readonly filter?: string;
  /** This is plain text beside the label. */
  readonly detail?: string;
  /** Returns Markdown. It is called only for the item that the user looks at. */
  readonly documentation?: () => string | undefined;
  readonly obsolete?: boolean;
  /** The list opens again after inserting, as after an option's key. */
  readonly continues?: boolean;
}

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

export interface Definition {
  /** This is what the user clicked. */
  readonly origin: Span;
  readonly target: Location;
}

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
  /** The tooltip is Markdown. */
  readonly tooltip?: string;
}

/** A refactoring is a change that fixes no finding. Write line ends as LF: they are turned into the file's own. */
export interface Refactoring {
  readonly title: string;
  readonly kind: "rewrite" | "extract";
  readonly edits: readonly TextEdit[];
}

/** A provider gives the features of one area. The results of all providers for a file are combined. */
export interface FeatureProvider {
  readonly kinds: readonly FileKind[];
  complete?(cursor: Cursor): Completions | undefined;
  hover?(cursor: Cursor): Hover | undefined;
  define?(cursor: Cursor): Definition | undefined;
  hints?(file: OpenFile): readonly InlayHint[];
  refactor?(file: OpenFile, selection: Span): readonly Refactoring[];
}
