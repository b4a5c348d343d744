import type { Rule } from "../rule.js";

export const podfileRules: readonly Rule[] = [];
