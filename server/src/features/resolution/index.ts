import type { Provider } from "../feature.js";

export const resolutionProvider: Provider = { kinds: [] };
