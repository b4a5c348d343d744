// A Package.swift as data. Paths are as the manifest writes them.

import type { PackageRequirement } from "../requirement.js";

export interface Package {
  readonly name: string;
  readonly tools: "5.9" | "6.0" | "6.2";
  readonly defaultLocalization?: string;
  /** The lowest versions, by CocoaPods' name for the platform. */
  readonly platforms: ReadonlyMap<string, string>;
  readonly products: readonly Product[];
  readonly dependencies: readonly PackageDependency[];
  readonly targets: readonly (Target | BinaryTarget)[];
  /** These three are cases of PackageDescription's enums, such as `v4_2`, `gnu11` and `cxx17`. */
  readonly swiftLanguage?: string;
  readonly cStandard?: string;
  readonly cxxStandard?: string;
}

export interface Product {
  readonly name: string;
  readonly isStatic: boolean;
  readonly targets: readonly string[];
}

export type PackageDependency =
  | { readonly url: string; readonly requirement: PackageRequirement }
  | { readonly name: string; readonly path: string };

export interface Target {
  readonly kind: "target" | "testTarget";
  readonly name: string;
  readonly dependencies: readonly TargetDependency[];
  readonly path: string;
  readonly exclude: readonly string[];
  readonly resources: readonly Resource[];
  readonly publicHeadersPath?: string;
  readonly settings: readonly Setting[];
}

export type BinaryTarget = { readonly kind: "binaryTarget"; readonly name: string } & (
  { readonly path: string } | { readonly url: string; readonly checksum: string }
);

export interface Resource {
  readonly rule: "process" | "copy";
  readonly path: string;
}

/** An empty condition always holds. */
export interface Condition {
  readonly platforms?: readonly string[];
  readonly configuration?: "debug" | "release";
}

export interface TargetDependency extends Condition {
  readonly name: string;
  /** Absent for a target of the same package. */
  readonly package?: string;
}

export interface Setting extends Condition {
  readonly tool: "c" | "swift" | "linker";
  readonly kind:
    | "define"
    | "headerSearchPath"
    | "unsafeFlags"
    | "enableUpcomingFeature"
    | "enableExperimentalFeature"
    | "interoperabilityMode"
    | "linkedFramework"
    | "linkedLibrary";
  /** A macro's is `NAME` or `NAME=VALUE`. */
  readonly value: string;
}
