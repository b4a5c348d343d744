import type { Provider } from "../feature.js";
import { completePragma } from "./completion.js";
import { hoverPragma } from "./hover.js";

export const pragmaProvider: Provider = { kinds: ["script"], complete: completePragma, hover: hoverPragma };
