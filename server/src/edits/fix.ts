import type { TextEdit } from "../base/text/span.js";

export type Fix = EditFix | PodCommandFix;

export interface EditFix {
  readonly title: string;
  /** The edits are in the finding's file. Write line ends as LF: they are turned into the file's own. */
  readonly edits: readonly TextEdit[];
  /**
   * It is surely what the author meant, so `--fix` and `source.fixAll` may apply it unseen. That holds only
   * where the file fails without it, which is to say that its finding is an error, or with `breaksNothing`.
   */
  readonly safe?: boolean;
  /** Keeps a fix safe although its finding is no error: the file means the same with it, or fails all the same. */
  readonly breaksNothing?: boolean;
}

/** This is a remedy that only CocoaPods can carry out, such as `pod update X`. */
export interface PodCommandFix {
  readonly title: string;
  readonly podArguments: readonly string[];
}
