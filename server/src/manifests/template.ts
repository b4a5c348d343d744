import { relative } from "pathe";
import { fileKindOf } from "../base/file-kind.js";
import type { Project } from "../base/query/project.js";

/** The placeholders of the common generators and release scripts, from `${NAME}` to `__NAME__`. */
const PLACEHOLDER = String.raw`\$\{[A-Z_]+\}|\{\{.{1,80}?\}\}|[{<]%.{1,80}?%[>}]|%%?[A-Z_]+%|@[A-Z_]+@|<[A-Z_]+>|["']_[A-Z]+_["']|__(?!FILE__)[A-Z][A-Z_]*__`;
const HAS_PLACEHOLDER = new RegExp(PLACEHOLDER);
/** Xcode fills these in, so they may stand in any manifest. */
const BUILD_VARIABLES = /\$\{(PODS_\w+|SRCROOT|\w+_(DIR|ROOT|PATH))\}/g;
const NAME_OR_VERSION = /^[ \t]*(?:\w+\.(?:name|version)[ \t]*=|"(?:name|version)"[ \t]*:)[ \t]*(.*)/gm;
const TEMPLATE_WORD = /template|tmpl|skeleton|scaffold|boilerplate|cookiecutter|\{\{/i;
const TEMPLATE_NAME = /(^|[/._-])(template|tmpl)\.podspec(\.json)?$/i;

/**
 * Whether a Podfile or podspec is input for a generator or a release script, which CocoaPods never sees as it is.
 * A stray placeholder is not enough, since that is also what a failed generator leaves in a real project.
 */
export function isTemplate(project: Project, searchedFolder: string, path: string): boolean {
  const kind = fileKindOf(path);
  if (kind !== "podfile" && kind !== "podspec" && kind !== "podspec-json") return false;
  const text = project.read(path).text ?? "";
  const relativePath = relative(searchedFolder, path);
  if (TEMPLATE_WORD.test(relativePath) && HAS_PLACEHOLDER.test(text.replace(BUILD_VARIABLES, "")))
    return true;
  if (kind === "podfile") return false;
  if (TEMPLATE_NAME.test(relativePath) && !/["'][\w.-]*(template|tmpl)["']/i.test(text)) return true;
  return [...text.matchAll(NAME_OR_VERSION)].some(([, value = ""]) => HAS_PLACEHOLDER.test(value));
}
