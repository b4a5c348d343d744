import { dslProvider } from "./dsl/index.js";
import type { FeatureProvider } from "./feature.js";
import { frameworkProvider } from "./frameworks/index.js";
import { hookProvider } from "./hooks/index.js";
import { lockfileProvider } from "./lockfile/index.js";
import { navigationProvider } from "./navigation/index.js";
import { patternProvider } from "./patterns/index.js";
import { podProvider } from "./pods/index.js";
import { pragmaProvider } from "./pragmas/index.js";
import { refactoringProvider } from "./refactorings/index.js";
import { swiftpmProvider } from "./swiftpm/index.js";
import { xcodeProvider } from "./xcode/index.js";

/** The providers stand in the order in which their answers are shown. */
export const PROVIDERS: readonly FeatureProvider[] = [
  dslProvider,
  frameworkProvider,
  hookProvider,
  patternProvider,
  navigationProvider,
  xcodeProvider,
  podProvider,
  swiftpmProvider,
  refactoringProvider,
  lockfileProvider,
  pragmaProvider,
];
