import type { Rule } from "../rule.js";

export const lockRules: readonly Rule[] = [];
