import type { Rule } from "../rule.js";
import { appBelowPod } from "./app-below-pod.js";
import { arm64SimulatorExcluded } from "./arm64-simulator-excluded.js";
import { assetCatalogCollision } from "./asset-catalog-collision.js";
import { bridgingHeader } from "./bridging-header.js";
import { duplicateFileName } from "./duplicate-file-name.js";
import { embeddingCycle } from "./embedding-cycle.js";
import { extensionUnsafePod } from "./extension-unsafe-pod.js";
import { infoPlistInSources } from "./info-plist-in-sources.js";
import { libarclite } from "./libarclite.js";
import { libstdcxx } from "./libstdcxx.js";
import { lostInherited } from "./lost-inherited.js";
import { loweredDeploymentTarget } from "./lowered-deployment-target.js";
import { missingFlutterSettings } from "./missing-flutter-settings.js";
import { oldCocoaPods } from "./old-cocoapods.js";
import { podBelowDependency } from "./pod-below-dependency.js";
import { privacyManifestCollision } from "./privacy-manifest-collision.js";
import { scriptSandbox } from "./script-sandbox.js";
import { unmappedDebugConfiguration } from "./unmapped-debug-configuration.js";
import { unsupportedCompilerFlag } from "./unsupported-compiler-flag.js";
import { unsupportedDeploymentTarget } from "./unsupported-deployment-target.js";
import { unsupportedSwiftVersion } from "./unsupported-swift-version.js";

export const buildRules: readonly Rule[] = [
  appBelowPod,
  arm64SimulatorExcluded,
  assetCatalogCollision,
  bridgingHeader,
  duplicateFileName,
  embeddingCycle,
  extensionUnsafePod,
  infoPlistInSources,
  libarclite,
  libstdcxx,
  lostInherited,
  loweredDeploymentTarget,
  missingFlutterSettings,
  oldCocoaPods,
  podBelowDependency,
  privacyManifestCollision,
  scriptSandbox,
  unmappedDebugConfiguration,
  unsupportedCompilerFlag,
  unsupportedDeploymentTarget,
  unsupportedSwiftVersion,
];
