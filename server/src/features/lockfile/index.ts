import type { Provider } from "../feature.js";

export const lockfileProvider: Provider = { kinds: [] };
