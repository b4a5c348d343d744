import type { Member } from "../types.js";
import { listOfObjects, mapOf, objectType, plain, STRINGS } from "../type-refs.js";

/** This is what a Podfile can ask about itself. These are not directives, but scripts rely on them. */
export const PODFILE_MEMBERS: readonly Member[] = [
  {
    name: "defined_in_file",
    summary: "The path of this Podfile.",
    example: "app_folder = defined_in_file.dirname",
    returns: plain("Pathname"),
  },
  {
    name: "current_target_definition",
    summary: "The target whose block is being run; outside any block, the root.",
    details: "It is private: call it bare, without a receiver.",
    example: "puts current_target_definition.name",
    returns: objectType("TargetDefinition"),
  },
  {
    name: "target_definitions",
    summary: "The targets declared so far, by name. The root is `'Pods'`.",
    returns: mapOf(objectType("TargetDefinition")),
  },
  {
    name: "target_definition_list",
    summary: "The targets declared so far, the root included.",
    returns: listOfObjects("TargetDefinition"),
  },
  {
    name: "root_target_definitions",
    summary: "A list with the implicit root target, `Pods`, in which all others are nested.",
    returns: listOfObjects("TargetDefinition"),
  },
  {
    name: "dependencies",
    summary: "The pods declared so far, in all targets.",
    returns: listOfObjects("Dependency"),
  },
  { name: "sources", summary: "The URLs of the `source` lines so far.", returns: STRINGS },
  { name: "plugins", summary: "The options of each `plugin` line so far, by gem name.", returns: mapOf() },
];
