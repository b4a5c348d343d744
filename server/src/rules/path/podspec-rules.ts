import type { Rule } from "../rule.js";

export const podspecPathRules: readonly Rule[] = [];
