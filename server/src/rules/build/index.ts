import type { Rule } from "../rule.js";
import { lostInherited } from "./lost-inherited.js";
import { loweredDeploymentTarget } from "./lowered-deployment-target.js";

export const buildRules: readonly Rule[] = [lostInherited, loweredDeploymentTarget];
