import type { Rule } from "../rule.js";
import { addedPod } from "./added-pod.js";
import { changedLibrary } from "./changed-library.js";
import { changedPod } from "./changed-pod.js";
import { invalidLockfile } from "./invalid.js";
import { mergeConflict } from "./merge-conflict.js";
import { missingLockfile } from "./missing.js";
import { outOfSync } from "./out-of-sync.js";
import { removedPod } from "./removed-pod.js";
import { staleChecksum } from "./stale-checksum.js";
import { unreadableManifest } from "./unreadable-manifest.js";

export const lockRules: readonly Rule[] = [
  addedPod,
  changedLibrary,
  changedPod,
  missingLockfile,
  outOfSync,
  removedPod,
  staleChecksum,
  invalidLockfile,
  mergeConflict,
  unreadableManifest,
];
