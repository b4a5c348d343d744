import type { Provider } from "../feature.js";

export const dslProvider: Provider = { kinds: [] };
