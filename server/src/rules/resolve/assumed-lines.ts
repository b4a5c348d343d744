import type { Prediction } from "../../install/prediction.js";
import { isAssumed } from "../../manifests/certainty.js";
import { atMost, type RatedFinding } from "../doubt.js";

const CAVEAT = "That is with the files and environment variables that podls sees.";

/**
 * The resolver works with assumed versions, as CocoaPods would on such a machine. So what it finds is only
 * information if one of the lines that the finding points to has such a version.
 */
export function allowForAssumedLines(
  { request: { podfile } }: Prediction,
  finding: RatedFinding,
): RatedFinding {
  const places = new Set([finding, ...(finding.related ?? [])].map(({ at }) => at));
  const restsOnAssumption =
    podfile.pods.some(({ nameAt, requirements }) => places.has(nameAt) && requirements.some(isAssumed)) ||
    podfile.directives.some(({ at, args }) => places.has(at) && args.some(isAssumed));
  if (!restsOnAssumption) return finding;
  return atMost({ ...finding, message: `${finding.message} ${CAVEAT}` }, "information");
}
