import { pragmaRules } from "./pragma/index.js";
import type { Rule } from "./rule.js";

export const RULES: readonly Rule[] = [...pragmaRules];
