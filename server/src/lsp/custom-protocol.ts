// These are podls' own additions to the protocol. The VS Code client imports this file, so it imports only types.

import type { Location, TextDocumentIdentifier, TextEdit } from "vscode-languageserver";
import type { Choice } from "../features/pods/add-choices.js";

export type { Choice };

/** With `OverviewParameters`; answers with a `PodfileOverview` for each Podfile of the workspace. */
export const OVERVIEW_REQUEST = "podls/overview";
/** This request takes `{ textDocument }`, and returns a `Status` or null. */
export const STATUS_REQUEST = "podls/status";
/** It is sent when those answers may have changed, to a client that gives `initializationOptions.commands`. */
export const CHANGED_NOTIFICATION = "podls/changed";

/** With the `{ textDocument }` of a Podfile; answers with its migration plan in Markdown, or null without a lockfile. */
export const MIGRATION_REQUEST = "podls/migrationPlan";

/** With `{ textDocument, query }`; answers at once with a `PodSearchAnswer`. */
export const POD_SEARCH_REQUEST = "podls/searchPods";
/** With `AddPodParameters`; answers with a `RequirementsAnswer`. */
export const REQUIREMENTS_REQUEST = "podls/requirements";
/** With `AddPodParameters`; answers with an `AddPodAnswer`, which the client applies. */
export const ADD_POD_REQUEST = "podls/addPod";

/** The server runs this command. It takes the URI of a podspec. */
export const CONVERT_COMMAND = "podls.convertPodspec";

/** This command takes a `PodCommand`. */
export const RUN_POD_COMMAND = "podls.runPod";

export interface PodCommand {
  /** This is the URI of the Podfile, or of another file in the folder to run in. */
  readonly podfile: string;
  readonly arguments: readonly string[];
}

export interface OverviewParameters {
  /** The URIs of the Podfiles whose pods' newer versions are wanted, besides those that are open. */
  readonly withUpdates?: readonly string[];
}

export interface PodfileOverview {
  readonly uri: string;
  readonly targets: readonly TargetOverview[];
  /** These are the pods of Podfile.lock, with subspecs folded into them. */
  readonly pods: readonly PodOverview[];
}

export interface TargetOverview {
  readonly name: string;
  readonly location: Location;
  readonly platform?: string;
  readonly pods: readonly TargetPodOverview[];
}

export interface TargetPodOverview {
  readonly name: string;
  readonly location: Location;
  /** The framework's method that adds it, such as `use_native_modules!`. */
  readonly helper?: string;
  /** The npm or pub package that has its podspec. */
  readonly library?: string;
}

export interface PodOverview {
  readonly name: string;
  readonly version: string;
  /** The latest release, if it is newer. The project may be unable to use it. */
  readonly newer?: string;
  /** The version to which `pod update` would move it, verified by resolving. */
  readonly update?: string;
  readonly isDirect: boolean;
  readonly needs: readonly string[];
  /** The name of the framework, if the pod is a part of one. */
  readonly framework?: string;
  /** The Swift package that takes its place. */
  readonly package?: {
    readonly url: string;
    readonly products: readonly string[];
    readonly isAtLastPod: boolean;
  };
  /** The location is in Podfile.lock. */
  readonly location?: Location;
}

export interface Status {
  readonly state: "ready" | "fetching" | "offline" | "unreachable";
  readonly detail?: string;
}

export interface PodSearchAnswer {
  readonly pods: readonly Choice[];
  /** The targets that a pod can be added to, the likeliest first. */
  readonly targets: readonly string[];
  /** Downloads are under way, so asking again after the next change may give more. */
  readonly isPending: boolean;
}

export interface AddPodParameters {
  readonly textDocument: TextDocumentIdentifier;
  readonly name: string;
  readonly target?: string;
  readonly requirements?: readonly string[];
}

export interface RequirementsAnswer {
  readonly choices: readonly Choice[];
  /** Why the pod cannot be added. */
  readonly problem?: string;
}

export interface AddPodAnswer {
  /** What `pod install` would do after the edits, or `refused` if there are none. */
  readonly status: "resolved" | "conflict" | "unknown" | "refused";
  readonly message: string;
  readonly edits: readonly TextEdit[];
  /** The version of the document for which the edits were made. */
  readonly version?: number;
}
