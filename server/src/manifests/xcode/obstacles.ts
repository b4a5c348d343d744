// What Xcode accepts in a project, but CocoaPods' Xcodeproj gem does not.

import { locate, type Location } from "../../base/text/span.js";
import { abridged } from "../../base/text/words.js";
import type { Obstacle } from "./model.js";
import type { XcodeObject } from "./objects.js";

/** Xcodeproj loads an object only if it gets there from the root through these fields. */
const REFERENCE_FIELDS = new Set(
  `baseConfigurationReference baseConfigurationReferenceAnchor buildConfigurationList buildConfigurations
  buildPhase buildPhases buildRules children currentVersion dependencies exceptions fileRef files
  fileSystemSynchronizedGroups mainGroup package packageProductDependencies packageReferences productRef
  productRefGroup productReference remoteRef target targetProxy targets`.split(/\s+/),
);

const LONG_KNOWN_CLASSES = new Set(
  `PBXAggregateTarget PBXBuildFile PBXBuildRule PBXContainerItemProxy PBXCopyFilesBuildPhase PBXFileReference
  PBXFrameworksBuildPhase PBXGroup PBXHeadersBuildPhase PBXLegacyTarget PBXNativeTarget PBXProject
  PBXReferenceProxy PBXResourcesBuildPhase PBXRezBuildPhase PBXShellScriptBuildPhase PBXSourcesBuildPhase
  PBXTargetDependency PBXVariantGroup XCBuildConfiguration XCConfigurationList XCRemoteSwiftPackageReference
  XCSwiftPackageProductDependency XCVersionGroup`.split(/\s+/),
);

const PHASE_EXCEPTIONS = "PBXFileSystemSynchronizedGroupBuildPhaseMembershipExceptionSet";
const CONVERT_FOLDER = "choose Convert to Group for the folder in Xcode";

type Problem = Omit<Obstacle, "location">;

const SYNCHRONIZED_FOLDER: Problem = {
  description: "a synchronized folder",
  workaround: CONVERT_FOLDER,
  since: "1.26.0",
};

const NEWER_CLASSES = new Map<string, Problem>([
  ["PBXFileSystemSynchronizedRootGroup", SYNCHRONIZED_FOLDER],
  ["PBXFileSystemSynchronizedBuildFileExceptionSet", SYNCHRONIZED_FOLDER],
  [PHASE_EXCEPTIONS, SYNCHRONIZED_FOLDER],
  [
    "XCLocalSwiftPackageReference",
    { description: "a local Swift package", workaround: "remove the package", since: "1.23.0" },
  ],
]);

/** Walks the project as Xcodeproj loads it. Each kind of obstacle is listed once. */
export function obstaclesIn(
  file: string,
  root: XcodeObject,
): { obstacles: Obstacle[]; danglingReferences: Location[] } {
  const obstacles = new Map<string, Obstacle>();
  const danglingReferences: Location[] = [];
  const reached = new Map([[root.id, root]]);
  for (const object of reached.values()) {
    const isa = object.text("isa");
    if (!isa) continue;
    for (const problem of problemsOf(object, isa.text)) {
      if (!obstacles.has(problem.description))
        obstacles.set(problem.description, { ...problem, location: locate(file, isa) });
    }
    for (const field of object.fields.keys()) {
      if (!REFERENCE_FIELDS.has(field)) continue;
      for (const id of object.references(field)) {
        const other = object.find(id);
        if (other) reached.set(other.id, other);
        else danglingReferences.push(locate(file, id));
      }
    }
  }
  return { obstacles: [...obstacles.values()], danglingReferences };
}

function* problemsOf(object: XcodeObject, isa: string): Generator<Problem> {
  const newer = NEWER_CLASSES.get(isa);
  if (newer) yield newer;
  else if (!LONG_KNOWN_CLASSES.has(isa))
    yield { description: `an object of the type ${abridged(isa)}`, workaround: "remove it in Xcode" };

  if (Array.isArray(object.fields.get("shellScript")?.value)) {
    yield {
      description: "a script phase that is stored as a list of lines",
      workaround: "set the Project Format to Xcode 16.0",
    };
  }

  const phase = isa === PHASE_EXCEPTIONS ? object.object("buildPhase")?.text("isa")?.text : undefined;
  if (phase && phase !== "PBXCopyFilesBuildPhase") {
    yield {
      description: `a synchronized folder with exceptions for the ${phase.replace(/^PBX|BuildPhase$/g, "")} phase`,
      workaround: CONVERT_FOLDER,
      isOnlyForSaving: phase === "PBXSourcesBuildPhase",
    };
  }
}
