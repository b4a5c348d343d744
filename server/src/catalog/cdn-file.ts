import { cached, type Project } from "../base/query/project.js";
import type { Access } from "./access.js";
import type { Format } from "./cdn-formats.js";
import { download, indexFreshness, type Outcome, type CdnRequest } from "./downloads.js";
import type { Status } from "./model.js";
import { FETCHING, type RepoLookup, READY, unreachable, unread } from "./repo.js";
import { fileUrl } from "./source-url.js";

export interface Cdn {
  readonly url: string;
  /** This is CocoaPods' copy, which is only read. */
  readonly installed: string | undefined;
  /** This is podls' copy. */
  readonly mirror: string;
  /** This says why the server may not be contacted. */
  readonly offline: Status | undefined;
}

const JUST_NOW = 5 * 60_000;
const STALE = 6 * 3_600_000;

/**
 * From the newer of the two copies, else from the server. An old copy is used at once and revalidated.
 * With `confirm`, so is any copy that this process has not just had from the server.
 */
export function readCdnFile<T>(
  access: Access,
  cdn: Cdn,
  file: string,
  format: Format<T>,
  confirm = false,
): RepoLookup<T> {
  const { project } = access;
  const started = sessionStart(project, "");
  const path = `${cdn.mirror}/${file}`;
  const isPermanent = format.name === "spec" && !confirm;
  const installed = cdn.installed ? copyAt(project, `${cdn.installed}/${file}`, format) : undefined;
  if (installed && isPermanent) return readingOf(installed, READY);
  if (cdn.offline) return readingOf(newer(installed, copyAt(project, path, format)), cdn.offline);

  const wanted: CdnRequest = { url: fileUrl(cdn.url, file), path, format: format.name };
  // Whoever has seen that the file is missing is canceled when it arrives, so a waiter fetches before looking.
  if (access.waits && !installed && !access.slow(download, wanted)) return unread(FETCHING);
  let copy = newer(installed, copyAt(project, path, format));
  if (!copy) {
    const outcome = access.slow(download, wanted);
    if (outcome?.kind === "saved")
      return unread(unreachable("a downloaded file cannot be read from the cache"));
    if (outcome?.kind !== "absent") return unread(statusOf(outcome));
    copy = { value: format.ifAbsent, time: outcome.time };
  }
  if (isPermanent) return readingOf(copy, READY);

  project.query(indexFreshness, "");
  if (confirm ? isConfirmed(copy) : ageOf(copy) < STALE) return readingOf(copy, READY);
  const again = { ...wanted, round: Math.floor(project.machine.now() / JUST_NOW) };
  const outcome = confirm ? access.slow(download, again) : project.peek(download, again);
  // The clock of the disk need not agree with this process's, so the server's answer counts by itself.
  const isCurrent =
    outcome?.kind === "saved" || (outcome?.kind === "absent" && copy.value === format.ifAbsent);
  return readingOf(isCurrent ? { ...copy, time: outcome.time } : copy, statusOf(outcome));

  function readingOf(found: Copy<T> | undefined, status: Status): RepoLookup<T> {
    return found
      ? { value: found.value, age: ageOf(found), confirmed: isConfirmed(found), status }
      : unread(status);
  }

  function isConfirmed(found: Copy<T>): boolean {
    return !cdn.offline && found.time >= started && ageOf(found) < JUST_NOW;
  }

  /** A file dated in the future must not stay fresh until then. */
  function ageOf({ time }: Copy<T>): number {
    return Math.abs(project.machine.now() - time);
  }
}

/** When this process first looked at a CDN. What an earlier run has fetched may lack a release of a minute ago. */
const sessionStart = cached((project) => project.machine.now());

interface Copy<T> {
  readonly value: T | undefined;
  readonly time: number;
}

function copyAt<T>(project: Project, path: string, format: Format<T>): Copy<T> | undefined {
  const value = format.at(project, path);
  return value === undefined ? undefined : { value, time: project.status(path)?.modified ?? 0 };
}

function newer<T>(a: Copy<T> | undefined, b: Copy<T> | undefined): Copy<T> | undefined {
  return a && (!b || a.time > b.time) ? a : b;
}

function statusOf(outcome: Outcome | undefined): Status {
  if (!outcome) return FETCHING;
  return outcome.kind === "failed" ? unreachable(outcome.reason) : READY;
}
