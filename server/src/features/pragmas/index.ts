import type { Provider } from "../feature.js";

export const pragmaProvider: Provider = { kinds: ["script"] };
