import type { FeatureProvider } from "../feature.js";
import { defineName } from "./names.js";
import { definePod } from "./pods.js";

/** Provides go to definition within the project's own files. */
export const navigationProvider: FeatureProvider = {
  kinds: ["podfile", "podspec", "podspec-json", "plugin"],
  define: (cursor) => definePod(cursor) ?? defineName(cursor),
};
