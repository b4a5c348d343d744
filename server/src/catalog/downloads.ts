import type { DownloadResult } from "../base/query/network.js";
import type { Query, SlowQuery } from "../base/query/project.js";
import { PARSERS } from "./cdn-formats.js";

export interface CdnRequest {
  readonly url: string;
  readonly path: string;
  readonly format: keyof typeof PARSERS;
  /** Asks the server even if there is a copy, once for each value. */
  readonly round?: number;
}

export type Outcome = DownloadResult & { readonly time: number };

/** It reads no file: saving one would then drop the very answer that keeps it from being fetched again. */
export const download: SlowQuery<Outcome, CdnRequest> = async (
  project,
  { url, path, format, round },
  signal,
) => {
  const accepts = (text: string) => PARSERS[format](text) !== undefined;
  const result = await project.network.download({ url, path, accepts, reuse: round === undefined }, signal);
  project.query(result.kind === "failed" ? failedDownloads : indexFreshness, "");
  return { ...result, time: project.machine.now() };
};

/** Forget this query every minute or so to retry failed downloads. Nothing else depends on it. */
export const failedDownloads: Query<void> = () => undefined;

/** Forget this every hour or so, so that indexes that have grown old meanwhile are revalidated. */
export const indexFreshness: Query<void> = () => undefined;
