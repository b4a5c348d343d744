import type { Provider } from "../feature.js";

export const refactoringProvider: Provider = { kinds: [] };
