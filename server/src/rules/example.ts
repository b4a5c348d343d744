import type { TextFile, Unreadable } from "../base/query/project.js";
import type { Settings } from "../base/settings/settings.js";

/**
 * A mistake and its correction. The rule reference shows both, and a test checks that the rule reports
 * the first and not the second.
 *
 * Both run in the small project of testing/example-project.ts, which has an Xcode project with the target
 * App, a few published pods and the local pod Kit. So an example shows only the lines that matter: a Podfile
 * gets a `platform` and a `target` if it has none, and podspec lines go into a complete podspec.
 */
export interface Example {
  /** A half is the text of the rule's first kind of file, or several files. Indentation is removed. */
  readonly wrong: string | ExampleFiles;
  readonly right: string | ExampleFiles;
  /** Both halves have these files. They are shown, unless they are empty. */
  readonly files?: ExampleFiles;
  /** These pods are published in addition to the standard ones. They are not shown. */
  readonly specs?: Specs;
  /** These are the pods of other spec repos, by URL. They are not shown. */
  readonly otherRepos?: Readonly<Record<string, Specs>>;
  readonly settings?: Partial<Settings>;
  /** This sentence of Markdown tells the reader what the files do not show, such as what is published. */
  readonly given?: string;
}

/** These are files by their path from the Podfile's folder. An `.xcodeproj` is given as its targets by name. */
export type ExampleFiles = Readonly<Record<string, string | DescribedFile | XcodeProjectSketch>>;

export type XcodeProjectSketch = Readonly<Record<string, XcodeTargetSketch>>;

/** This file cannot be shown as text, so the reference prints its description instead. */
export interface DescribedFile {
  readonly description: string;
  readonly content: TextFile | Unreadable;
}

/** A sketch is what an example or a test says about a target of an Xcode project. */
export interface XcodeTargetSketch {
  /** This is the end of the product type, which is `application` by default. */
  readonly type?: string;
  readonly embeds?: readonly string[];
  readonly debug?: Readonly<Record<string, string>>;
  readonly release?: Readonly<Record<string, string>>;
  /** These are the products of Swift packages that it links, each with its package's URL. */
  readonly packages?: Readonly<Record<string, string>>;
  /** This is the base configuration of Debug, relative to the project's folder. */
  readonly xcconfig?: string;
  /** These are the settings of configurations other than Debug and Release, by name. */
  readonly configurations?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** These are its sources, frameworks and resources, relative to the project's folder. */
  readonly files?: readonly string[];
  /** These are its own build phases, in order. One that copies nothing is a script. */
  readonly phases?: readonly { readonly name: string; readonly copies?: string; readonly reads?: string }[];
}

/**
 * Pod name to its version or versions. Each is a version alone, or podspec JSON without the name:
 *
 *     { Kit: ["1.0", "2.0"], OldKit: { version: "2.0.0", deprecated: true } }
 */
export type Specs = Record<string, Release | readonly Release[]>;
type Release = string | { readonly version: string; readonly [attribute: string]: unknown };
