// Values as CocoaPods would see them with just the variables and files that podls sees.
// Models and editor features are built from these. Rules may not use them: see certainty.ts.

import { scalarText } from "../ruby/values/text.js";
import type { LocatedValue } from "./statement.js";

/** Like `textOf`, but it also gives the text of an assumed value. */
export function presumedTextOf(written: LocatedValue | undefined): string | undefined {
  return written?.value.kind === "nil" ? undefined : scalarText(written?.value);
}
