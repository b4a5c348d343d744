import type { Rule } from "../rule.js";

export const podfilePathRules: readonly Rule[] = [];
