import type { Provider } from "./feature.js";
import { pragmaProvider } from "./pragmas/index.js";

/** In the order in which their answers are shown. */
export const PROVIDERS: readonly Provider[] = [pragmaProvider];
