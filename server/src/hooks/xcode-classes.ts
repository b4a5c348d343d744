// The classes under `Xcodeproj::Project::Object`, which hooks test for and make new objects of.

import type { EvalContext } from "../ruby/evaluator/context.js";
import { BuiltinModule, functions } from "../ruby/library/methods.js";
import { RubyModule } from "../ruby/values/object.js";
import { NOT_MODELED } from "./objects/model-object.js";

const NAMES = [
  "PBXBuildFile",
  "PBXCopyFilesBuildPhase",
  "PBXFileReference",
  "PBXFrameworksBuildPhase",
  "PBXGroup",
  "PBXHeadersBuildPhase",
  "PBXResourcesBuildPhase",
  "PBXShellScriptBuildPhase",
  "PBXSourcesBuildPhase",
  "XCLocalSwiftPackageReference",
  "XCRemoteSwiftPackageReference",
  "XCSwiftPackageProductDependency",
];

/** A new object is given its project, but changes none of the project's settings. */
const CLASS_METHODS = functions({ new: () => NOT_MODELED });

export function defineXcodeClasses({ root, journal }: EvalContext): void {
  const xcodeproj = root.constants.get("Xcodeproj");
  const project = xcodeproj instanceof RubyModule ? xcodeproj.constants.get("Project") : undefined;
  if (!(project instanceof RubyModule)) return;
  const classes = Object.fromEntries(NAMES.map((name) => [name, new BuiltinModule(name, CLASS_METHODS)]));
  journal.assign(project.constants, "Object", new BuiltinModule("Object", undefined, classes));
}
