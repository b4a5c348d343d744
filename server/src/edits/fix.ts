import type { TextEdit } from "../base/text/span.js";

export type Fix = EditFix | PodCommandFix;

export interface EditFix {
  readonly title: string;
  /** In the finding's file. Write line ends as LF: they are turned into the file's own. */
  readonly edits: readonly TextEdit[];
  /** Surely what the author meant, so that `--fix` and `source.fixAll` may apply it unseen. */
  readonly safe?: boolean;
}

/** A remedy that only CocoaPods can carry out, such as `pod update X`. */
export interface PodCommandFix {
  readonly title: string;
  readonly podArguments: readonly string[];
}
