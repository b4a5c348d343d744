import type { FeatureProvider } from "../feature.js";
import { completePragma } from "./completion.js";
import { hoverPragma } from "./hover.js";

export const pragmaProvider: FeatureProvider = {
  kinds: ["script"],
  complete: completePragma,
  hover: hoverPragma,
};
