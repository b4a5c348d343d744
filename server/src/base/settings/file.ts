import {
  findNodeAtLocation,
  getNodeValue,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { dirname, join } from "pathe";
import { SETTINGS_FILE_NAME } from "../file-kind.js";
import { ancestors } from "../paths.js";
import { cached, isFile, type Project } from "../query/project.js";
import { type SettingFault, type ValidatedSettings, validateSettings } from "./validation.js";
import type { Span } from "../text/span.js";

/**
 * This is a parsed `.podls.json`. Whatever can be read from a broken file still counts, since losing `offline` would
 * be the worse surprise.
 */
export interface SettingsFile extends ValidatedSettings {
  readonly syntaxError?: Span & { readonly message: string };
  spanOf(keys: SettingFault["keys"], part: "key" | "value"): Span;
}

const SYNTAX_ERRORS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "names and text need double quotes",
  PropertyNameExpected: "a name in double quotes is missing",
  ValueExpected: "a value is missing",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing before this",
  CloseBraceExpected: "a } is missing",
  CloseBracketExpected: "a ] is missing",
  EndOfFileExpected: "there is text after the closing }",
  UnexpectedEndOfComment: "a comment is not closed",
  UnexpectedEndOfString: "a closing quote is missing",
};

/** Returns the path of the `.podls.json` that applies to a file. */
export function nearestSettingsFile(project: Project, path: string): string | undefined {
  return [...ancestors(dirname(path))]
    .map((directory) => join(directory, SETTINGS_FILE_NAME))
    .find((candidate) => isFile(project, candidate));
}

export const settingsFileAt = cached((project, path): SettingsFile => {
  try {
    return parseSettings(project.read(path).text ?? "");
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { ...parseSettings(""), syntaxError: { start: 0, end: 1, message: "it is nested too deeply" } };
  }
});

function parseSettings(text: string): SettingsFile {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  return {
    ...validateSettings(tree ? getNodeValue(tree) : {}),
    syntaxError: first && {
      start: first.offset,
      end: first.offset + first.length,
      message: SYNTAX_ERRORS[printParseErrorCode(first.error)] ?? "this cannot be read",
    },
    spanOf(keys, part) {
      const value = tree && findNodeAtLocation(tree, [...keys]);
      const { offset = 0, length = 0 } = (part === "key" ? value?.parent?.children?.[0] : value) ?? {};
      return { start: offset, end: offset + length };
    },
  };
}
