import {
  ATTRIBUTES,
  DEPLOYMENT_TARGET_ATTRIBUTE,
  PLATFORM_ATTRIBUTE,
  SPEC_METHODS,
} from "../../server/src/schema/podspec/index.js";
import { DEPENDENCY_ARGUMENTS, DEPENDENCY_REPOSITORY, PLATFORM } from "./dependencies.js";
import { PREPARE_COMMAND_HEREDOC, SCRIPT_HEREDOC } from "./shell.js";
import { anyOf, captures, type Grammar, re } from "./textmate.js";

const DOT = re`(?<=\w)(\.)`;
const DOT_SCOPE = "punctuation.separator.method.ruby";
const METHOD = "support.function.directive.podspec";

const ATTRIBUTE = anyOf(
  [...ATTRIBUTES, PLATFORM_ATTRIBUTE, DEPLOYMENT_TARGET_ATTRIBUTE].flatMap(({ name, singular }) => [
    name,
    singular ?? name,
  ]),
);

/** Gemspecs have many of the same attributes, so these count only after `Pod::Spec.new`. */
export const podspec: Grammar = {
  scopeName: "injection.podspec",
  injectionSelector: "L:source.ruby -meta -comment -string",
  patterns: [
    {
      begin: re`^(?=([ \t]*)(?:\w+\s*=\s*)?(?:::)?Pod::Spec(?:ification)?\.new\b)`,
      // Many podspecs leave inner blocks unindented, so one that starts at the margin runs to the end.
      end: re`^(?=[ \t])\1(?=end\b|\})`,
      name: "meta.podspec",
      patterns: [
        {
          match: re`${DOT}(dependency)${DEPENDENCY_ARGUMENTS.pattern}`,
          captures: captures(DOT_SCOPE, METHOD, ...DEPENDENCY_ARGUMENTS.groups),
        },
        {
          match: re`${DOT}(${PLATFORM})(?=\.)`,
          captures: captures(DOT_SCOPE, "constant.language.platform.podspec"),
        },
        {
          match: re`${DOT}(${ATTRIBUTE})(?=\s*=(?![=~>]))`,
          captures: captures(DOT_SCOPE, "variable.other.property.attribute.podspec"),
        },
        { match: re`${DOT}(${anyOf(SPEC_METHODS.keys())})\b`, captures: captures(DOT_SCOPE, METHOD) },
        PREPARE_COMMAND_HEREDOC,
        SCRIPT_HEREDOC,
        { include: "source.ruby" },
      ],
    },
  ],
  repository: DEPENDENCY_REPOSITORY,
};
