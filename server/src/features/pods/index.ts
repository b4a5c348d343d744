import type { Provider } from "../feature.js";

export const podProvider: Provider = { kinds: [] };
