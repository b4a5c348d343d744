import { PRAGMA_NAMES } from "../../server/src/pragmas/detect.js";
import { TTL_UNITS } from "../../server/src/pragmas/vocabulary.js";
import { anyOf, captures, type Grammar, re, type Rule } from "./textmate.js";

const COMMENT: Rule = { match: re`(?<=\s)#.*`, name: "comment.line.number-sign.pogo" };

const VARIABLE: Rule = {
  match: re`\{(?:[A-Z_]+|ENV\[\w+\])\}|_SCRIPTDIR_`,
  name: "variable.other.placeholder.pogo",
};

const QUOTED = re`'[^']*'|"[^"]*"`;

const STRING: Rule = {
  match: `(${QUOTED})`,
  captures: captures({ name: "string.quoted.pogo", patterns: [VARIABLE] }),
};

function keysNamed(scope: string): Rule {
  return {
    match: re`(${QUOTED}|[^\s{},:]+)(:)(?=\s|$)`,
    captures: captures(scope, "punctuation.separator.key-value.pogo"),
  };
}

const CONSTRAINT: Rule[] = [
  { match: re`[\^~]|[<>!=]=?|\|\|?`, name: "keyword.operator.constraint.pogo" },
  { match: re`(?:v?\d|\*)[\w.*+-]*`, name: "constant.numeric.version.pogo" },
  { match: re`@?[\w][\w./#-]*|['"]`, name: "string.unquoted.pogo" },
];

const SETTINGS: Rule[] = [
  keysNamed("variable.other.property.pogo"),
  STRING,
  { match: re`-?\d[\d.]*[KMG]?(?![^\s,}])`, name: "constant.numeric.pogo" },
  { match: re`[^\s{},]+`, name: "string.unquoted.pogo" },
];

/** The values are one-line YAML, except that of `ttl`. */
const VALUES: Record<(typeof PRAGMA_NAMES)[number], Rule[]> = {
  require: [keysNamed("entity.name.type.package.pogo"), ...CONSTRAINT],
  ini: SETTINGS,
  run: SETTINGS,
  depdir: [STRING, VARIABLE, { match: re`[^\s{_]+|[{_]`, name: "string.unquoted.pogo" }],
  ttl: [
    { match: re`\d+`, name: "constant.numeric.pogo" },
    {
      match: re`\b(?:${anyOf(TTL_UNITS)})s?\b`,
      name: "keyword.other.unit.pogo",
    },
  ],
};

export const pogo: Grammar = {
  scopeName: "injection.pogo",
  injectionSelector: "L:source.php comment.line -meta.pragma.pogo",
  patterns: PRAGMA_NAMES.map((name) => ({
    // PHP's grammar has already taken the `#` that opens a comment.
    match: re`#?(?<=#)!\s*(${name})(?: ((?:(?!\?>).)*)|$)`,
    name: "meta.pragma.pogo",
    captures: captures("keyword.control.pragma.pogo", [COMMENT, ...VALUES[name]]),
  })),
};
