import type { Location } from "../../base/text/span.js";

/** This is an Xcode project. Its locations are in project.pbxproj. */
export interface XcodeProject {
  readonly kind: "project";
  /** This is the path of the `.xcodeproj` folder. */
  readonly path: string;
  readonly objectVersion: { readonly value: number; readonly location: Location } | undefined;
  /** This is the Xcode that last offered to update the project's settings, as 1620 for 16.2. */
  readonly lastUpgradeCheck: { readonly value: number; readonly location: Location } | undefined;
  /** These are the native targets, the only ones that a Podfile can name. */
  readonly targets: readonly XcodeTarget[];
  /** These are the aggregate and legacy targets. */
  readonly otherTargets: readonly XcodeNamed[];
  readonly configurations: readonly XcodeConfiguration[];
  readonly obstacles: readonly Obstacle[];
  /** These are the places that name an id which no object has. */
  readonly danglingReferences: readonly Location[];
  /** An earlier `pod install` has added its build phases. */
  readonly isIntegrated: boolean;
}

/** An obstacle is something in a project that crashes some or all releases of the Xcodeproj gem. */
export interface Obstacle {
  /** This completes "The project has …". */
  readonly description: string;
  /** This completes "To install, …". */
  readonly workaround: string;
  /** This is the first release that copes with it, if any does. */
  readonly since?: string;
  /** The gem reads it, but cannot write it back. */
  readonly isOnlyForSaving?: boolean;
  readonly location: Location;
}

export interface UnreadableXcodeProject {
  readonly kind: "unreadable";
  /** With `inaccessible` it is podls that cannot read the file, and CocoaPods may well succeed. */
  readonly fault: "missing" | "conflict" | "damaged" | "inaccessible";
  /** An example is "project.pbxproj has an unresolved merge conflict". */
  readonly reason: string;
  readonly location?: Location;
}

export interface XcodeNamed {
  readonly name: string;
  /** This is the location of the name. */
  readonly location: Location;
}

export interface XcodeTarget extends XcodeNamed {
  readonly id: string;
  /** The type has no `com.apple.product-type.` prefix, as in `application`, `app-extension` or `library.static`. */
  readonly productType: string | undefined;
  readonly configurations: readonly XcodeConfiguration[];
  /** These are the targets that it depends on, some of which may be in other projects. */
  readonly dependencyIds: readonly string[];
  readonly buildPhases: readonly XcodeBuildPhase[];
  readonly folders: readonly SynchronizedFolder[];
}

export interface XcodeBuildPhase extends XcodeNamed {
  readonly kind: "sources" | "resources" | "frameworks" | "copy" | "script";
  readonly files: readonly XcodeFile[];
  readonly inputPaths: readonly string[];
  /** An ordinary build skips it. */
  readonly isOnlyForInstalling: boolean;
}

export interface XcodeFile extends XcodeNamed {
  /** This is undefined for a product, a part of the SDK, and a path that rests on a build variable. */
  readonly path: string | undefined;
}

/** Since Xcode 16, a target can have all files of a folder without listing them. */
export interface SynchronizedFolder {
  readonly path: string;
  /** These paths, relative to the folder, are not part of the target. */
  readonly excluded: readonly string[];
  readonly location: Location;
}

export interface XcodeConfiguration extends XcodeNamed {
  readonly settings: ReadonlyMap<string, XcodeSetting>;
  readonly baseXcconfig: BaseXcconfig | undefined;
}

export interface BaseXcconfig {
  /** This is undefined if it rests on a build variable or is private. */
  readonly path: string | undefined;
  readonly location: Location;
  /** This is set if the file's path is relative to its group, and it does not have exactly one. */
  readonly misplacement?: { readonly name: string; readonly groupCount: number };
}

export interface XcodeSetting {
  /** The items of a list are joined by spaces. */
  readonly value: string;
  /** Set if project.pbxproj writes it as a list. */
  readonly items?: readonly string[];
  /** This is the location of the key. */
  readonly location: Location;
}
