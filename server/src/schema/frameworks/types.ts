import type { Method } from "../types.js";

export type FrameworkName = "react-native" | "expo" | "flutter" | "capacitor";

export interface Framework {
  readonly name: FrameworkName;
  readonly display: string;
  /** This is the command that puts its scripts on disk. */
  readonly installCommand: string;
  /** These match the path of a script that a Podfile requires, with forward slashes, with or without `.rb`. */
  readonly scripts: readonly RegExp[];
}

/** A method that a framework's scripts define. Releases differ, so only the installed script is ground for an error. */
export interface FrameworkHelper extends Method {
  readonly framework: FrameworkName;
  readonly usedIn: readonly ("podfile" | "podspec")[];
  /** Current releases no longer have it, and need nothing in its place. */
  readonly isLegacy?: boolean;
  /** This is what it does to the manifest. Without one, it returns a value or changes only generated files. */
  readonly effect?: "adds-pods" | "adds-dependencies" | "changes-spec" | "calls-install";
}

/** This is a helper as its framework's file lists it: for Podfiles and without parameters, unless it says otherwise. */
export type HelperEntry = Omit<FrameworkHelper, "framework" | "usedIn" | "parameters"> &
  Partial<Pick<FrameworkHelper, "usedIn" | "parameters">>;
