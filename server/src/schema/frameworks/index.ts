import { byName } from "../entries.js";
import { CAPACITOR_HELPERS } from "./capacitor.js";
import { EXPO_HELPERS } from "./expo.js";
import { FLUTTER_HELPERS } from "./flutter.js";
import { REACT_NATIVE_HELPERS } from "./react-native.js";
import type { Framework, FrameworkHelper, FrameworkName, HelperEntry } from "./types.js";

export type { Framework, FrameworkHelper, FrameworkName } from "./types.js";

export const FRAMEWORKS: readonly Framework[] = [
  {
    name: "react-native",
    display: "React Native",
    installCommand: "npm install",
    scripts: [
      // Forks such as react-native-macos keep the script under their own package name.
      /(^|\/)scripts\/react_native_pods(\.rb)?$/,
      /(^|\/)react-native(-macos|-tvos)?\/scripts\/(autolink-ios|cocoapods\/\w+)(\.rb)?$/,
      /(^|\/)cli-platform-(ios|apple)\/native_modules(\.rb)?$/,
      /(^|\/)react-native-permissions\/scripts\/setup(\.rb)?$/,
    ],
  },
  {
    name: "expo",
    display: "Expo",
    installCommand: "npm install",
    scripts: [/(^|\/)expo\/scripts\/autolinking(\.rb)?$/, /(^|\/)react-native-unimodules\/cocoapods(\.rb)?$/],
  },
  {
    name: "flutter",
    display: "Flutter",
    installCommand: "flutter pub get",
    scripts: [/(^|\/)flutter_tools\/bin\/podhelper(\.rb)?$/, /(^|\/)\.ios\/Flutter\/podhelper(\.rb)?$/],
  },
  {
    name: "capacitor",
    display: "Capacitor",
    installCommand: "npm install",
    scripts: [/(^|\/)@capacitor\/ios\/scripts\/pods_helpers(\.rb)?$/],
  },
];

export const FRAMEWORK_HELPERS: ReadonlyMap<string, FrameworkHelper> = byName([
  ...helpersOf("react-native", REACT_NATIVE_HELPERS),
  ...helpersOf("expo", EXPO_HELPERS),
  ...helpersOf("flutter", FLUTTER_HELPERS),
  ...helpersOf("capacitor", CAPACITOR_HELPERS),
]);

/** The constants that Podfiles use from the scripts of some releases. */
export const FRAMEWORK_CONSTANTS: ReadonlyMap<string, FrameworkName> = new Map([
  ["FlipperConfiguration", "react-native"],
]);

function helpersOf(framework: FrameworkName, entries: readonly HelperEntry[]): FrameworkHelper[] {
  return entries.map((entry) => ({ framework, usedIn: ["podfile"], parameters: [], ...entry }));
}
