import type { Version } from "../versions/version.js";
import type { Deprecation, Freshness, SpecFile, Status } from "./model.js";

/** This is one spec repo, on disk or on a CDN. Names are root names. */
export interface Repo {
  /** Tells whether the repo can be opened at all. */
  status(): Status;
  /** Returns a pod's versions, newest first. The list is empty if the repo lacks the pod. */
  versions(name: string, confirm: boolean): RepoLookup<readonly Version[]>;
  /** The versions in CocoaPods' own copy. Undefined if it has none, and so would fetch the current index. */
  installedVersions(name: string): readonly Version[] | undefined;
  /** The versions in any copy of the index on this machine. Nothing is fetched. */
  versionsOnDisk(name: string): readonly Version[];
  /** Returns the podspec of a version that `versions` gave. */
  spec(name: string, version: string): RepoLookup<SpecFile>;
  deprecation(name: string, version: string): Deprecation | undefined;
  /** Returns one name a line, with a line end before the first and after the last. */
  names(): RepoLookup<string> & { readonly isPartial?: boolean };
}

export interface RepoLookup<T> extends Freshness {
  /** It is undefined if it is unknown. */
  readonly value: T | undefined;
  readonly status: Status;
}

export const READY: Status = { state: "ready" };
export const FETCHING: Status = { state: "fetching" };
export const NOT_CLONED = unreachable("it is not a CDN, and pod install has not cloned it yet");

export function unreachable(reason: string): Status {
  return { state: "unreachable", reason };
}

export function unread(status: Status): RepoLookup<never> {
  return { value: undefined, age: 0, confirmed: false, status };
}

export function nameLines(names: readonly string[]): string {
  return `\n${names.join("\n")}\n`;
}
