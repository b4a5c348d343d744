import type { FeatureProvider } from "../feature.js";
import { hoverOnPackage } from "./hover.js";

export const swiftpmProvider: FeatureProvider = {
  kinds: ["podfile", "podspec", "podspec-json"],
  hover: hoverOnPackage,
};
