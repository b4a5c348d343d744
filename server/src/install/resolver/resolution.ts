// This is what the resolver answers.
import type { Spec, SpecKind } from "../../manifests/specification/spec.js";
import type { RequestedDependency, RequestedTarget } from "./request.js";

export type Resolution = Resolved | Conflicted | Unresolved;

export interface Resolved {
  readonly status: "resolved";
  /** The specs are as the lockfile's `PODS` would list them. */
  readonly specs: readonly ResolvedSpec[];
  /** The targets are in the request's order, with the names of the specs that each gets on its platform. */
  readonly targets: readonly { readonly target: RequestedTarget; readonly specs: readonly string[] }[];
  readonly heldBack: readonly HeldBack[];
  /** These are locked specs that need more than a target's deployment target, of which CocoaPods only warns. */
  readonly lockedTooNew: readonly DeploymentTargetConflict[];
}

export interface ResolvedSpec {
  readonly name: string;
  readonly version: string;
  /** These are the dependencies of all platforms, as in `Name (~> 1.2)`. */
  readonly dependencies: readonly string[];
  readonly spec: Spec;
}

/** This is a pod that a deployment target silently keeps at an older version. */
export interface HeldBack {
  readonly pod: string;
  readonly version: string;
  /** This is the newest version that its requirements allow. */
  readonly newest: string;
  /** This shows how the pod comes to be needed. */
  readonly chain: Chain;
  /** This is what blocks the newest version: the pod itself, or one that it would bring in. */
  readonly cause: DeploymentTargetConflict;
}

export interface Conflicted {
  readonly status: "conflict";
  /** This is the plainest reason, found among the newest versions that could be used. */
  readonly conflict: Conflict;
  /** These say why other versions do not help. Each suggests a further remedy. */
  readonly others: readonly Conflict[];
}

export interface Unresolved {
  readonly status: "unknown";
  readonly reason: string;
}

export type Conflict = DeploymentTargetConflict | (Concerning & Fault);

interface Concerning {
  /** This is a root name. */
  readonly pod: string;
  /** There is at least one chain, and each plays a part. */
  readonly chains: readonly Chain[];
}

/** Lists of versions have the newest first. */
type Fault =
  | { readonly kind: "no-such-pod" }
  /** One dependency alone matches nothing. An external pod has only its own version available. */
  | { readonly kind: "no-such-version"; readonly available: readonly string[]; readonly external: boolean }
  /** Each chain could be satisfied, but no version satisfies them all. */
  | { readonly kind: "version-conflict"; readonly available: readonly string[] }
  /** No single pod is at fault: every choice for one rules out those of another. The chains end at several pods. */
  | { readonly kind: "no-combination" }
  | { readonly kind: "lockfile-pin"; readonly locked: string; readonly wanted: string }
  | { readonly kind: "locked-version-missing"; readonly locked: string }
  | { readonly kind: "prerelease-only"; readonly version: string }
  /** `version` is the newest that the requirements allow, and `available` names its subspecs. */
  | {
      readonly kind: "no-such-subspec";
      readonly subspec: string;
      readonly version: string;
      readonly available: readonly string[];
    }
  | { readonly kind: "missing-default-subspec"; readonly subspec: string; readonly version: string }
  /** The platform is that of the chain's target. */
  | {
      readonly kind: "platform-unsupported";
      readonly spec: string;
      readonly version: string;
      readonly supported: readonly string[];
    }
  /** Each depends on the next, and the last on the first. */
  | { readonly kind: "cycle"; readonly specs: readonly string[] }
  | {
      readonly kind: "test-spec-dependency";
      readonly spec: string;
      readonly specKind: SpecKind;
      readonly dependent: string;
    };

/** The first chain's target is the one that is too low. */
export interface DeploymentTargetConflict extends Concerning {
  readonly kind: "deployment-target";
  /** This is the spec or subspec that asks for `needed`, in the allowed version that asks for least. */
  readonly spec: string;
  readonly version: string;
  readonly needed: string;
}

/** A chain shows how a dependency in the request leads to a pod. Both are the request's own objects. */
export interface Chain {
  readonly target: RequestedTarget;
  readonly dependency: RequestedDependency;
  /** The steps lead from that dependency to the pod concerned. */
  readonly steps: readonly ChainStep[];
}

export interface ChainStep {
  readonly name: string;
  /** It is printed as in `~> 1.2`, and absent if any version will do or between specs of one pod. */
  readonly requirement?: string;
  /** This is the version whose podspec has the next step. The last step has none. */
  readonly version?: string;
  /** The lockfile holds it at that version. */
  readonly locked?: true;
}
