import { choicesOf, guide, linked } from "../entries.js";
import type { Option } from "../types.js";

const KEYS: readonly Option[] = [
  {
    name: "name",
    summary: "The phase's name, which Xcode shows after `[CP-User]`.",
    details: "No two phases of a target may share it.",
    example: "{ :name => 'SwiftLint' }",
    types: ["string"],
    required: true,
  },
  {
    name: "script",
    summary: "The script that Xcode runs during the build.",
    details:
      "Build settings such as `${PODS_ROOT}` are in its environment. A failing script fails the build.",
    example: `{ :script => '"\${PODS_ROOT}/SwiftLint/swiftlint"' }`,
    types: ["string"],
    meaning: "shell",
    required: true,
  },
  {
    name: "shell_path",
    summary: "The program that runs the script, for when it is not plain `sh`.",
    example: "{ :shell_path => '/bin/zsh' }",
    types: ["string"],
    default: "'/bin/sh'",
  },
  {
    name: "input_files",
    summary: "The files that the script reads; Xcode runs it again when one changes.",
    details: "It must be a list, even for one file. A sandboxed script may read nothing else in the project.",
    example: "{ :input_files => ['${SRCROOT}/schema.graphql'] }",
    types: ["array"],
  },
  {
    name: "output_files",
    summary: "The files that the script writes; Xcode skips it while they are up to date.",
    details: "It must be a list, even for one file. Without outputs, the script runs on every build.",
    example: "{ :output_files => ['${DERIVED_FILE_DIR}/API.swift'] }",
    types: ["array"],
  },
  {
    name: "input_file_lists",
    summary: "`.xcfilelist` files that list the script's inputs, for when there are many.",
    example: "{ :input_file_lists => ['${SRCROOT}/inputs.xcfilelist'] }",
    since: "1.7",
    types: ["array"],
  },
  {
    name: "output_file_lists",
    summary: "`.xcfilelist` files that list the script's outputs, for when there are many.",
    example: "{ :output_file_lists => ['${SRCROOT}/outputs.xcfilelist'] }",
    since: "1.7",
    types: ["array"],
  },
  {
    name: "show_env_vars_in_log",
    summary: "Set to `'0'` to keep the script's environment, and any secret in it, out of the build log.",
    details: "Only the string `'0'` has an effect; `false` does not.",
    example: "{ :show_env_vars_in_log => '0' }",
    types: ["string"],
    choices: choicesOf({
      0: "Keeps environment variables out of the build log.",
      1: "Prints environment variables in the build log, as Xcode does by default.",
    }),
  },
  {
    name: "execution_position",
    summary: "Where the phase goes among the target's other build phases.",
    details: "A Podfile takes only a symbol here; a podspec also takes a string.",
    example: "{ :execution_position => :before_compile }",
    types: ["symbol"],
    default: ":any",
    choices: [
      { name: "any", summary: "Adds the phase at the end, and leaves it wherever you move it in Xcode." },
      { name: "before_compile", summary: "Runs before sources are compiled, as a code generator must." },
      { name: "after_compile", summary: "Runs after sources are compiled." },
      { name: "before_headers", summary: "Runs before headers are copied, to generate some.", since: "1.11" },
      { name: "after_headers", summary: "Runs after headers are copied.", since: "1.11" },
    ],
  },
  {
    name: "dependency_file",
    summary: "A Makefile-style `.d` file in which the script tells Xcode which inputs it found.",
    example: "{ :dependency_file => '${DERIVED_FILE_DIR}/codegen.d' }",
    since: "1.9",
    types: ["string"],
  },
  {
    name: "always_out_of_date",
    summary: "Set to `'1'` to run the script on every build without Xcode warning that it has no outputs.",
    details: "It must be the string `'1'`; `true` makes the install fail.",
    example: "{ :always_out_of_date => '1' }",
    since: "1.13",
    types: ["string"],
    choices: choicesOf({ 1: "Runs the script on every build." }),
  },
];

/** Podfiles and podspecs take the same keys. */
export const SCRIPT_PHASE_KEYS: readonly Option[] = KEYS.map((key) =>
  linked(guide("podfile", "script_phase"), { since: "1.4", ...key }),
);
