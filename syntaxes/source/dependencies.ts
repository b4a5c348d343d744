import { PLATFORM_CHOICES } from "../../server/src/schema/platforms.js";
import { anyOf, captures, re, type Rule } from "./textmate.js";

export const PLATFORM = anyOf(PLATFORM_CHOICES.map(({ name }) => name));

/** Matches a string without interpolation or escapes, which are left to Ruby's grammar. */
const PLAIN_STRING = re`(?:'[^'\\]*'|"[^"\\#]*")`;

export const VERSION: Rule = { match: re`\d[\w.+-]*`, name: "constant.numeric.version.cocoapods" };

export const OPERATOR: Rule = { match: "~>|[<>!]?=|[<>]", name: "keyword.operator.requirement.cocoapods" };

export const POD_NAME = "entity.name.type.pod.cocoapods";

const SEPARATOR: Rule = { match: ",", name: "punctuation.separator.object.ruby" };

const PARENTHESIS = "punctuation.section.function.ruby";

/**
 * Scopes a plain string as Ruby's grammar would show it, with `patterns` for its content. VS Code treats
 * `meta.embedded` as code, so suggestions open there while typing, as they do in no other string.
 */
function stringOf(...patterns: Rule[]): Rule[] {
  const content = { name: "meta.embedded.line.cocoapods", patterns };
  const parts = captures(
    "punctuation.definition.string.begin.ruby",
    content,
    "punctuation.definition.string.end.ruby",
  );
  return [
    { match: "(')([^']*)(')", name: "string.quoted.single.ruby", captures: parts },
    { match: '(")([^"]*)(")', name: "string.quoted.double.interpolated.ruby", captures: parts },
  ];
}

/** Matches the arguments of `pod` and `dependency`: a name, then any requirements. */
export const DEPENDENCY_ARGUMENTS = {
  pattern: re`\s*(\()?\s*(${PLAIN_STRING})((?:\s*,\s*${PLAIN_STRING}(?!\s*(?:=>|:)))*)`,
  groups: [PARENTHESIS, [{ include: "#pod-name" }], [SEPARATOR, { include: "#requirement" }]],
};

export const DEPENDENCY_REPOSITORY = {
  "pod-name": { patterns: stringOf({ match: re`[^'"]+`, name: POD_NAME }) },
  requirement: { patterns: stringOf(OPERATOR, VERSION) },
};
