import { OPERATOR, POD_NAME, VERSION } from "./dependencies.js";
import { captures, type Grammar, re, type Rule } from "./textmate.js";

const HEADING = "keyword.control.section.podfile-lock";
const KEY = "variable.other.property.podfile-lock";
const TEXT = "string.unquoted.podfile-lock";
const CHECKSUM = "constant.language.checksum.podfile-lock";

/** Matches `- Name (1.0)`, `- Name (~> 1.0)` or ``- Name (from `url`, tag `1.0`)``, perhaps in quotes. */
const ITEM: Rule = {
  match: re`^\s+-\s+['"]?([^\s'"(:]+)(?:\s+\((.*)\))?`,
  captures: captures(POD_NAME, [
    { match: "`.*?`", name: "string.quoted.other.podfile-lock" },
    { match: re`\b(?:from|commit|branch|tag|HEAD|based on)\b`, name: "keyword.other.source.podfile-lock" },
    OPERATOR,
    VERSION,
  ]),
};

const OPTION: Rule = { match: re`^\s+(:\w+):(?:\s+(.+))?`, captures: captures(KEY, TEXT) };

const CONFLICT: Rule = {
  match: "^(?:<{7}|={7}|>{7}|[|]{7}).*",
  name: "invalid.illegal.conflict.podfile-lock",
};

function section(heading: string, ...patterns: Rule[]): Rule {
  return {
    begin: `^(${heading}):`,
    beginCaptures: captures(HEADING),
    end: "^(?=[A-Z])",
    patterns: [CONFLICT, ...patterns],
  };
}

export const podfileLock: Grammar = {
  scopeName: "source.podfile-lock",
  name: "Podfile.lock",
  patterns: [
    CONFLICT,
    { match: "^#.*", name: "comment.line.number-sign.podfile-lock" },
    section("SPEC REPOS", ITEM, { match: re`^\s+(\S.*):\s*$`, captures: captures(TEXT) }),
    section("EXTERNAL SOURCES|CHECKOUT OPTIONS", OPTION, {
      match: re`^\s+['"]?([^\s'"]+)['"]?:\s*$`,
      captures: captures(POD_NAME),
    }),
    section("SPEC CHECKSUMS", {
      match: re`^\s+['"]?([^\s'"]+)['"]?:\s+['"]?(\h+)`,
      captures: captures(POD_NAME, CHECKSUM),
    }),
    section("PODFILE CHECKSUM", { match: re`\h+`, name: CHECKSUM }),
    section("COCOAPODS", VERSION),
    section("[A-Z][A-Z ]*", ITEM),
  ],
};
