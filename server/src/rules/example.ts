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
  /** The text of the kind of file that the rule checks first, or several files. Indentation is removed. */
  readonly wrong: string | ExampleFiles;
  readonly right: string | ExampleFiles;
  /** Files that both halves have. They are shown, unless they are empty. */
  readonly files?: ExampleFiles;
  /** More published pods, as podspec JSON or bare versions by name. They are not shown. */
  readonly specs?: Specs;
  readonly settings?: Partial<Settings>;
  /** A sentence of Markdown on what the reader needs to know and cannot see, such as what is published. */
  readonly given?: string;
}

/** These are files by their path from the Podfile's folder. An `.xcodeproj` is given as its targets by name. */
export type ExampleFiles = Readonly<Record<string, string | DescribedFile | XcodeProjectSketch>>;

export type XcodeProjectSketch = Readonly<Record<string, XcodeTargetSketch>>;

/** A file that cannot be shown as text, so that the reference prints the description instead. */
export interface DescribedFile {
  readonly description: string;
  readonly content: TextFile | Unreadable;
}

/** What an example or a test says about a target of an Xcode project. */
export interface XcodeTargetSketch {
  /** The end of the product type, which is `application` by default. */
  readonly type?: string;
  readonly embeds?: readonly string[];
  readonly debug?: Readonly<Record<string, string>>;
  readonly release?: Readonly<Record<string, string>>;
  /** The base configuration of Debug, relative to the project's folder. */
  readonly xcconfig?: string;
}

/**
 * Pod name to its version or versions. Each is a version alone, or podspec JSON without the name:
 *
 *     { Kit: ["1.0", "2.0"], OldKit: { version: "2.0.0", deprecated: true } }
 */
export type Specs = Record<string, Release | readonly Release[]>;
type Release = string | { readonly version: string; readonly [attribute: string]: unknown };
