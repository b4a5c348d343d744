import type { Unreadable } from "../base/query/project.js";

/** Each text completes "The file …". */
export const UNREADABLE_BECAUSE: Record<Unreadable["problem"], string> = {
  missing: "does not exist",
  "not-a-file": "is not a regular file",
  "too-large": "is too large to read",
  binary: "is not text",
  denied: "may not be read: check its permissions",
  private: "leads outside the project or to a file that may hold secrets, so podls does not read it",
};
