import { PODFILE_MEMBERS } from "../podfile/index.js";
import { SPEC_MEMBERS } from "../podspec/index.js";
import { BOOLEAN, listOfObjects, mapOf, objectType, plain, STRING, SYMBOL } from "../type-refs.js";
import type { HookType } from "../types.js";
import { member } from "./member.js";

export const MANIFEST_TYPES: readonly HookType[] = [
  {
    name: "Podfile",
    summary: "The evaluated Podfile.",
    // That one is private, so only the Podfile's own code can call it.
    members: PODFILE_MEMBERS.filter(({ name }) => name !== "current_target_definition"),
  },
  {
    name: "TargetDefinition",
    summary: "A `target` block of the Podfile.",
    members: [
      member("name", STRING, "The name as the Podfile writes it."),
      member("label", STRING, "The name of the target generated for it, such as `'Pods-Shop'`."),
      member("platform", objectType("Platform"), "Its platform, own or inherited, or `nil`."),
      member("dependencies", listOfObjects("Dependency"), "Its pods, inherited ones included."),
      member("parent", objectType("TargetDefinition"), "The target that it is nested in."),
      member("children", listOfObjects("TargetDefinition"), "The targets nested directly in it."),
      member("abstract?", BOOLEAN, "Whether it is only a group, with no target in Xcode."),
      member("uses_frameworks?", BOOLEAN, "Whether `use_frameworks!` applies to it."),
    ],
  },
  {
    name: "Dependency",
    summary: "A request for a pod.",
    members: [
      member("name", STRING, "The name asked for, with its subspec if it has one."),
      member("root_name", STRING, "The pod's name, without a subspec."),
      member("requirement", undefined, "The versions that are accepted."),
      member(
        "external_source",
        mapOf(),
        "Its `:path`, `:git` or like options, or `nil` for a pod from a spec repo.",
      ),
    ],
  },
  {
    name: "Specification",
    summary: "A podspec, or one of its subspecs.",
    members: [
      member("name", STRING, "The full name, such as `'Firebase/Auth'`."),
      member("version", plain("Version"), "The pod's version. `to_s` gives its text."),
      member("module_name", STRING, "The name by which code imports the pod."),
      member("summary", STRING, "The pod's one-line description."),
      member("homepage", STRING, "The URL of the pod's web page."),
      member("license", mapOf(), "The license's `:type`, `:file` and `:text`."),
      member("source", mapOf(), "Where the pod's code is downloaded from."),
      member("dependencies", listOfObjects("Dependency"), "The pods that it needs, on any platform."),
      ...SPEC_MEMBERS,
    ],
  },
  {
    name: "Platform",
    summary: "An operating system with its oldest supported version.",
    members: [
      member("name", SYMBOL, "The platform, such as `:ios` or `:osx`."),
      member("deployment_target", plain("Version"), "The oldest supported system version, or `nil`."),
    ],
  },
];
