import pLimit from "p-limit";
import type { Download, DownloadResult, Network } from "../../base/query/network.js";
import { readCopy, saveCopy, touchCopy } from "./cache-file.js";
import { createClient } from "./client.js";
import { Failure } from "./failure.js";
import { DEFAULT_LIMITS, type NetworkOptions } from "./options.js";

/** Keeps files in the cache in step with their servers. Rejects only when canceled. */
export function createMirror(options: NetworkOptions): Network {
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const get = createClient(options, limits);
  const queue = pLimit(limits.concurrency);
  let pending = 0;
  let finished = 0;

  async function download(request: Download, signal: AbortSignal): Promise<DownloadResult> {
    const copy = await readCopy(request.path);
    const isSound = copy !== undefined && request.accepts?.(copy.text) !== false;
    const result: DownloadResult =
      isSound && request.reuse
        ? { kind: "saved" }
        : await queued(() => refresh(request, isSound ? copy.etag : undefined, signal));
    if (result.kind === "saved") options.onSaved?.(request.path);
    return result;
  }

  async function queued(work: () => Promise<DownloadResult>): Promise<DownloadResult> {
    options.onProgress?.({ pending: ++pending, finished });
    try {
      return await queue(work);
    } catch (error) {
      if (error instanceof Failure) return { kind: "failed", reason: error.message };
      throw error;
    } finally {
      options.onProgress?.({ pending: --pending, finished: ++finished });
      if (pending === 0) finished = 0;
    }
  }

  async function refresh(
    request: Download,
    etag: string | undefined,
    signal: AbortSignal,
  ): Promise<DownloadResult> {
    const reply = await get(request.url, etag, signal);
    if (reply.status === 304) {
      await touchCopy(request.path);
      return { kind: "saved" };
    }
    if (reply.status === 404 || reply.body.length === 0) return { kind: "absent" };
    if (request.accepts?.(new TextDecoder().decode(reply.body)) === false) {
      throw new Failure(`${reply.host} sent something other than a spec repo's file, perhaps a login page`);
    }
    await saveCopy(request.path, reply.body, reply.headers.etag);
    return { kind: "saved" };
  }

  return { download };
}
