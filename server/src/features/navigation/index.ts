import type { Provider } from "../feature.js";

export const navigationProvider: Provider = { kinds: [] };
