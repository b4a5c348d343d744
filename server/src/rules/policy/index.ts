import type { Rule } from "../rule.js";

export const policyRules: readonly Rule[] = [];
