import type { Rule } from "../rule.js";

export const catalogRules: readonly Rule[] = [];
