import type { Rule } from "../rule.js";

export const podspecRules: readonly Rule[] = [];
