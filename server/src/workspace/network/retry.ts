import { setTimeout as sleep } from "node:timers/promises";
import { Failure } from "./failure.js";
import type { Limits } from "./options.js";
import { type Reply, type Request, send } from "./send.js";

const BUSY = [429, 502, 503, 504];

/** Sends again after a passing failure. What one request learns of a server holds for all others to it. */
export function createRetryingSender(
  limits: Limits,
): (request: Request, signal: AbortSignal) => Promise<Reply> {
  const outages = new Map<string, { readonly failure: Failure; readonly until: number }>();
  /** The times that servers have named in `Retry-After`. */
  const notBefore = new Map<string, number>();

  async function attempt(route: string, request: Request, signal: AbortSignal): Promise<Reply> {
    const reply = await send(request, limits, signal);
    if (!BUSY.includes(reply.status)) return reply;
    const state = reply.status === 429 ? "limits the rate of requests" : "is unavailable";
    const message = `${reply.host} ${state} (HTTP ${reply.status})`;
    const wait = waitOf(reply.headers["retry-after"]);
    notBefore.set(route, Math.max(notBefore.get(route) ?? 0, Date.now() + wait));
    if (wait <= limits.longestWait) throw new Failure(message, "transient");
    throw new Failure(`${message} and asks to wait ${Math.ceil(wait / 1000)} seconds`, "outage");
  }

  async function awaitTurn(route: string, signal: AbortSignal): Promise<void> {
    for (;;) {
      const outage = outages.get(route);
      if (outage && Date.now() < outage.until) throw outage.failure;
      const wait = (notBefore.get(route) ?? 0) - Date.now();
      if (wait <= 0) return;
      await sleep(Math.min(wait, limits.longestWait), undefined, { signal });
    }
  }

  return async (request, signal) => {
    const route = `${request.url.origin} ${request.proxy?.host}`;
    for (let attempts = 1; ; attempts++) {
      await awaitTurn(route, signal);
      try {
        return await attempt(route, request, signal);
      } catch (failure) {
        if (!(failure instanceof Failure) || failure.extent === "file") throw failure;
        if (failure.extent === "outage" || attempts >= limits.attempts) {
          const until = Math.max(Date.now() + limits.cooldown, notBefore.get(route) ?? 0);
          outages.set(route, { failure, until });
          throw failure;
        }
      }
      await sleep(limits.retryDelay * 2 ** (attempts - 1), undefined, { signal });
    }
  };
}

/** In milliseconds. The header holds seconds or a date. */
function waitOf(retryAfter = ""): number {
  if (/^\d{1,9}$/.test(retryAfter)) return Number(retryAfter) * 1000;
  return Math.max(0, Date.parse(retryAfter) - Date.now() || 0);
}
