import type { Rule } from "../rule.js";
import { conflictingNames } from "./conflicting-names.js";
import { conflicts } from "./conflicts.js";
import { deprecatedPod } from "./deprecated-pod.js";
import { heldBack } from "./held-back.js";
import { lockedTooNew } from "./locked-too-new.js";
import { missingModule } from "./missing-module.js";
import { needsNewerCocoapods } from "./needs-newer-cocoapods.js";
import { noSuchPod } from "./no-such-pod.js";
import { noSuchSubspec } from "./no-such-subspec.js";
import { noSuchVersion } from "./no-such-version.js";
import { staticDependency } from "./static-dependency.js";
import { swiftPod } from "./swift-pod.js";

export const resolveRules: readonly Rule[] = [
  conflictingNames,
  ...conflicts,
  deprecatedPod,
  heldBack,
  lockedTooNew,
  missingModule,
  needsNewerCocoapods,
  noSuchPod,
  noSuchSubspec,
  noSuchVersion,
  staticDependency,
  swiftPod,
];
