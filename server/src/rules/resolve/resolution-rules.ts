import type { Rule } from "../rule.js";

export const resolutionRules: readonly Rule[] = [];
