import type { Rule } from "../rule.js";
import { bannedPod } from "./banned-pod.js";
import { license } from "./license.js";
import { restrictedPod } from "./restricted-pod.js";
import { unpinnedGitPod } from "./unpinned-git-pod.js";

export const policyRules: readonly Rule[] = [bannedPod, license, restrictedPod, unpinnedGitPod];
