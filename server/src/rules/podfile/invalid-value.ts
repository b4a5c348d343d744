import { closestWord, listOf } from "../../base/text/words.js";
import { isCertain, isOtherThan, kindOf, type ValueKind } from "../../manifests/certainty.js";
import type { DirectiveCall, Pod } from "../../manifests/podfile/index.js";
import { hasOptions, optionNamed } from "../../manifests/podfile/pod.js";
import { entriesOf, entryNamed, literalOf, textOf, type LocatedValue } from "../../manifests/statement.js";
import { display } from "../../ruby/values/text.js";
import { PLATFORM_CHOICES } from "../../schema/platforms.js";
import { CHILD_SPEC_OPTIONS, DIRECTIVES, SCRIPT_PHASE_KEYS } from "../../schema/podfile/index.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";
import { defineRule, type Finding } from "../rule.js";
import { podfiles } from "../inputs.js";
import { changeTo } from "../suggestions.js";

interface Problem {
  readonly written: LocatedValue;
  /** This is the start of the message, which ends in ", not VALUE." */
  readonly wanted: string;
  /** This is the corrected value, as Ruby code. */
  readonly meant?: string;
  readonly isSure?: boolean;
}

const PLATFORM_NAMES = PLATFORM_CHOICES.map(({ name }) => name);
const POSITIONS =
  SCRIPT_PHASE_KEYS.find(({ name }) => name === "execution_position")?.choices?.map(({ name }) => name) ?? [];
const OTHER_NAMES = new Map([
  ["xros", "visionos"],
  ["macosx", "osx"],
  ["mac", "osx"],
  ["iphoneos", "ios"],
  ["ipados", "ios"],
]);

export const invalidValue = defineRule({
  id: "podfile/invalid-value",
  severity: "error",
  summary: "A directive or option is given a value that CocoaPods rejects.",
  explanation: "Ruby distinguishes a symbol (`:ios`) from a string (`'ios'`), and `true` from `'true'`.",
  example: {
    wrong: "use_frameworks! :linkage => 'static'",
    right: "use_frameworks! :linkage => :static",
  },
  toolOutput: [
    "Invalid linkage option",
    "Unsupported platform `{platform}`",
    "Unrecognized inheritance option `{mode}`",
    "Got `{value}`, should be a boolean",
    "Currently need to specify a `cocoapods` install",
    "Invalid execution position value `{value}` in shell script `{name}` within",
  ],
  on: podfiles,

  *check({ text, directives, pods }) {
    const toFinding = ({ written, wanted, meant, isSure }: Problem): Finding => {
      const literal = literalOf(written);
      const message = `${wanted}, not ${display(written.value).slice(0, 60)}.`;
      return { at: written.at, message, fixes: literal ? changeTo(literal, meant, isSure) : [] };
    };
    for (const call of directives) {
      if (!call.hasUnknownSplat)
        for (const problem of directiveProblems(call, text)) yield toFinding(problem);
    }
    for (const { statement } of pods) {
      const name = statement.args[0];
      if (isOtherThan(name, "string")) yield toFinding(nameProblem(name, text));
    }
    for (const pod of pods.filter(hasOptions))
      for (const problem of optionProblems(pod, text)) yield toFinding(problem);
  },
});

function* directiveProblems(
  { name, args: [first, second] }: DirectiveCall,
  text: string,
): Generator<Problem> {
  const option = (key: string): LocatedValue | undefined => entryNamed(first, key)?.value;
  switch (name) {
    case "platform":
      return yield* oneOf(first, "platform", PLATFORM_NAMES);
    case "inherit!":
      return yield* oneOf(first, "inherit!", choicesOf("inherit!"), true);
    case "use_frameworks!":
      if (isOtherThan(first, "boolean") && !option("linkage")) {
        const linkage = textOf(first);
        const meant = linkage === "static" || linkage === "dynamic" ? `:linkage => :${linkage}` : undefined;
        yield {
          written: first,
          wanted: "use_frameworks! takes true, false, or :linkage => :static or :dynamic",
          meant,
        };
      }
      return yield* oneOf(option("linkage"), ":linkage", choicesOf("use_frameworks!", "linkage"));
    case "install!":
      if (
        isOtherThan(first) &&
        (kindOf(first) !== "string" || textOf(first)?.toLowerCase() !== "cocoapods")
      ) {
        const meant = kindOf(first) === "hash" ? undefined : quoted("cocoapods", preferredQuote(text));
        yield { written: first, wanted: "install! starts with the string 'cocoapods'", meant, isSure: true };
      }
      return yield* ofKind(
        entryNamed(second, "share_schemes_for_development_pods")?.value,
        ":share_schemes_for_development_pods takes true, false or an array",
        "boolean",
        "array",
      );
    case "project":
      for (const { value } of entriesOf(second))
        yield* oneOf(value, "A build configuration's type", ["debug", "release"]);
      return;
    case "podspec":
      yield* ofKind(first, "podspec takes options, such as :path => 'Kit.podspec'", "hash");
      yield* ofKind(option("subspec"), ":subspec takes one string", "string");
      return yield* asList(option("subspecs"), "subspecs", text);
    case "script_phase":
      yield* ofKind(first, "script_phase takes options, such as :name and :script", "hash");
      yield* oneOf(option("execution_position"), ":execution_position", POSITIONS);
      for (const key of ["input_files", "output_files"]) yield* asList(option(key), key, text);
      for (const problem of ofKind(
        option("always_out_of_date"),
        ":always_out_of_date takes the string '1'",
        "string",
      )) {
        if (textOf(problem.written) !== "false")
          yield { ...problem, meant: quoted("1", preferredQuote(text)), isSure: true };
      }
  }
}

function nameProblem(name: LocatedValue, text: string): Problem {
  const meant = kindOf(name) === "symbol" ? quoted(textOf(name) ?? "", preferredQuote(text)) : undefined;
  return { written: name, wanted: "A pod's name is a string in quotes", meant, isSure: true };
}

function* optionProblems(pod: Pod, text: string): Generator<Problem> {
  for (const key of ["inhibit_warnings", "modular_headers"]) {
    for (const problem of ofKind(optionNamed(pod, key)?.value, `:${key} takes true or false`, "boolean")) {
      const flag = /^(true|yes|1)$|^(false|no|0)$/i.exec(textOf(problem.written) ?? "");
      yield { ...problem, meant: flag ? String(flag[1] !== undefined) : undefined, isSure: true };
    }
  }
  for (const key of CHILD_SPEC_OPTIONS) yield* asList(optionNamed(pod, key)?.value, key, text);
}

function* oneOf(
  written: LocatedValue | undefined,
  subject: string,
  names: readonly string[],
  takesStrings = false,
): Generator<Problem> {
  if (!isOtherThan(written) || !isCertain(written)) return;
  const name = textOf(written) ?? "";
  if (names.includes(name) && (takesStrings || kindOf(written) === "symbol")) return;
  const same = [name.toLowerCase(), OTHER_NAMES.get(name.toLowerCase())].find(
    (each) => each && names.includes(each),
  );
  const meant = same ?? closestWord(name, names);
  const wanted = `${subject} takes ${listOf(
    names.map((each) => `:${each}`),
    "or",
  )}`;
  yield { written, wanted, meant: meant && `:${meant}`, isSure: same !== undefined };
}

function* ofKind(
  written: LocatedValue | undefined,
  wanted: string,
  ...kinds: ValueKind[]
): Generator<Problem> {
  if (isOtherThan(written, "nil", ...kinds)) yield { written, wanted };
}

function* asList(written: LocatedValue | undefined, key: string, text: string): Generator<Problem> {
  for (const problem of ofKind(written, `:${key} takes an array in square brackets`, "array", "boolean")) {
    const literal = literalOf(problem.written);
    yield {
      ...problem,
      meant: literal?.kind === "string" ? `[${text.slice(literal.start, literal.end)}]` : undefined,
      isSure: true,
    };
  }
}

/** Returns the values that the schema lists for a directive's argument, or for one of its options. */
function choicesOf(directive: string, option?: string): string[] {
  const parameters = DIRECTIVES.get(directive)?.parameters ?? [];
  const shape = option ? parameters.at(-1)?.keys?.find(({ name }) => name === option) : parameters[0];
  return shape?.choices?.map(({ name }) => name) ?? [];
}
