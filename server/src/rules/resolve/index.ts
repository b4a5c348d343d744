import type { Rule } from "../rule.js";
import { closedHost } from "./closed-host.js";
import { conflictingNames } from "./conflicting-names.js";
import { conflicts } from "./conflicts.js";
import { deprecatedPod } from "./deprecated-pod.js";
import { disagreeingTargets } from "./disagreeing-targets.js";
import { emptyTestSpec } from "./empty-test-spec.js";
import { heldBack } from "./held-back.js";
import { lockedTooNew } from "./locked-too-new.js";
import { missingModule } from "./missing-module.js";
import { needsNewerCocoapods } from "./needs-newer-cocoapods.js";
import { noSuchPod } from "./no-such-pod.js";
import { noSuchSubspec } from "./no-such-subspec.js";
import { noSuchVersion } from "./no-such-version.js";
import { outdatedIndex } from "./outdated-index.js";
import { podspecConflict } from "./podspec-conflict.js";
import { schemeConfiguration } from "./scheme-configuration.js";
import { scriptPhase } from "./script-phase.js";
import { severalSources } from "./several-sources.js";
import { staticDependency } from "./static-dependency.js";
import { swiftPod } from "./swift-pod.js";
import { swiftVersion } from "./swift-version.js";
import { unencryptedSource } from "./unencrypted-source.js";
import { unmergeableSetting } from "./unmergeable-setting.js";

export const resolveRules: readonly Rule[] = [
  closedHost,
  conflictingNames,
  ...conflicts,
  deprecatedPod,
  disagreeingTargets,
  emptyTestSpec,
  heldBack,
  lockedTooNew,
  missingModule,
  needsNewerCocoapods,
  noSuchPod,
  noSuchSubspec,
  noSuchVersion,
  outdatedIndex,
  podspecConflict,
  schemeConfiguration,
  scriptPhase,
  severalSources,
  staticDependency,
  swiftPod,
  swiftVersion,
  unencryptedSource,
  unmergeableSetting,
];
