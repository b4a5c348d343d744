import type { Location } from "../../base/text/span.js";

/** Locations lie in project.pbxproj. */
export interface XcodeProject {
  readonly kind: "project";
  /** Of the `.xcodeproj` folder. */
  readonly path: string;
  readonly objectVersion: { readonly value: number; readonly location: Location } | undefined;
  /** Native targets: the only ones that a Podfile can name. */
  readonly targets: readonly XcodeTarget[];
  /** Aggregate and legacy targets. */
  readonly otherTargets: readonly XcodeNamed[];
  readonly configurations: readonly XcodeConfiguration[];
}

export interface UnreadableXcodeProject {
  readonly kind: "unreadable";
  /** As in "project.pbxproj has an unresolved merge conflict". */
  readonly reason: string;
  readonly location?: Location;
}

export interface XcodeNamed {
  readonly name: string;
  /** Of the name. */
  readonly location: Location;
}

export interface XcodeTarget extends XcodeNamed {
  readonly id: string;
  /** Without `com.apple.product-type.`: `application`, `app-extension`, `library.static` … */
  readonly productType: string | undefined;
  readonly configurations: readonly XcodeConfiguration[];
  /** The targets that it depends on, some of which may be in other projects. */
  readonly dependencyIds: readonly string[];
}

export interface XcodeConfiguration extends XcodeNamed {
  readonly settings: ReadonlyMap<string, XcodeSetting>;
  /** `path` is undefined if it rests on a build variable or is private. */
  readonly baseXcconfig: { readonly path: string | undefined; readonly location: Location } | undefined;
}

export interface XcodeSetting {
  /** The items of a list are joined by spaces. */
  readonly value: string;
  /** Set if project.pbxproj writes it as a list. */
  readonly items?: readonly string[];
  /** Of the key. */
  readonly location: Location;
}
