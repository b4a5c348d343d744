import type { Rule } from "../rule.js";

export const pragmaRules: readonly Rule[] = [];
