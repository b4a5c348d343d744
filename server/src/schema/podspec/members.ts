import { PLATFORM_CHOICES } from "../platforms.js";
import { BOOLEAN, listOfObjects, mapOf, objectType, PATHNAME, STRING } from "../type-refs.js";
import type { Member, Parameter } from "../types.js";

const PLATFORM: Parameter = {
  name: "platform",
  summary: "The platform to ask about.",
  types: ["symbol"],
  choices: PLATFORM_CHOICES,
};

/** This is what a spec offers besides its attributes and the methods of the DSL. */
export const SPEC_MEMBERS: readonly Member[] = [
  {
    name: "attributes_hash",
    summary: "What has been assigned to this spec so far, by the attributes' plural names.",
    details: "Most attributes cannot be read back, so `s.frameworks += …` fails. Read them here.",
    example: "s.frameworks = Array(s.attributes_hash['frameworks']) + ['MapKit']",
    returns: mapOf(),
  },
  {
    name: "to_hash",
    summary: "The spec with its subspecs, as `.podspec.json` would hold it.",
    returns: mapOf(),
  },
  {
    name: "store_attribute",
    summary: "Sets an attribute whose name is computed.",
    example: "s.store_attribute('frameworks', ['MapKit'])",
    parameters: [
      { name: "name", summary: "The attribute's plural name.", types: ["string", "symbol"] },
      { name: "value", summary: "Its new value.", types: ["string", "array", "hash", "boolean"] },
    ],
  },
  {
    name: "parent",
    summary: "The spec that this one is nested in; `nil` for the root.",
    returns: objectType("Specification"),
  },
  { name: "root", summary: "The outermost spec: the pod itself.", returns: objectType("Specification") },
  { name: "root?", summary: "Whether this is the outermost spec.", returns: BOOLEAN },
  { name: "base_name", summary: "The spec's own name, without those of its parents.", returns: STRING },
  {
    name: "subspecs",
    summary: "The specs nested directly in this one.",
    returns: listOfObjects("Specification"),
  },
  {
    name: "recursive_subspecs",
    summary: "The specs nested in this one, at any depth.",
    returns: listOfObjects("Specification"),
  },
  { name: "test_specs", summary: "The spec's test specs.", returns: listOfObjects("Specification") },
  { name: "app_specs", summary: "The spec's app specs.", returns: listOfObjects("Specification") },
  {
    name: "available_platforms",
    summary: "The platforms that the spec supports.",
    returns: listOfObjects("Platform"),
  },
  {
    name: "deployment_target",
    summary: "The oldest system version that the spec supports on a platform, or `nil`.",
    example: "oldest = s.deployment_target(:ios)",
    parameters: [PLATFORM],
    returns: STRING,
  },
  {
    name: "consumer",
    summary: "The spec's attributes as they apply on one platform, inherited values and defaults included.",
    example: "frameworks = s.consumer(:ios).frameworks",
    parameters: [PLATFORM],
  },
  {
    name: "defined_in_file",
    summary: "The path of the podspec.",
    details: "It is still `nil` while the podspec runs; use `__dir__` there.",
    returns: PATHNAME,
  },
];
