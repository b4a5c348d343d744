import type { FileKind } from "../../base/file-kind.js";
import type { Unreadable } from "../../base/query/project.js";
import type { Location } from "../../base/text/span.js";
import type { RuleInput } from "../rule.js";

export const RUBY_KINDS: readonly FileKind[] = ["podfile", "podspec", "plugin"];

/**
 * This input tells why a file cannot be read. Scripts are left out, because an unreadable one may not be for
 * Pogo.
 */
export const fileProblem: RuleInput<Unreadable & { readonly at: Location }> = {
  kinds: [...RUBY_KINDS, "podspec-json", "lockfile", "settings"],
  read(project, path) {
    const file = project.read(path);
    return file.text === undefined ? { ...file, at: { path, start: 0, end: 0 } } : undefined;
  },
};
