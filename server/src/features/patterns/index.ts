import type { Provider } from "../feature.js";

export const patternProvider: Provider = { kinds: [] };
