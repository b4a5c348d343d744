import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { join } from "pathe";
import { Failure } from "./failure.js";
import { netrcAuthorization } from "./netrc.js";
import type { Limits, NetworkOptions } from "./options.js";
import { proxyFor } from "./proxy.js";
import { type Reply, send } from "./send.js";

/** Gives a reply of 200, 304 or 404, or throws a Failure. */
export type Client = (url: string, etag: string | undefined, signal: AbortSignal) => Promise<Reply>;

const REDIRECTS = [301, 302, 303, 307, 308];
const BUSY = [429, 502, 503, 504];

export function createClient(options: NetworkOptions, limits: Limits): Client {
  const outages = new Map<string, { readonly failure: Failure; readonly until: number }>();

  async function get(address: string, etag: string | undefined, signal: AbortSignal): Promise<Reply> {
    let url = webAddress(address);
    for (let hops = 0; hops <= limits.redirects; hops++) {
      const reply = await sendWithRetry(url, await headersFor(url, etag), signal);
      const { status, host, headers } = reply;
      if (status === 200 || status === 404 || (status === 304 && etag)) return reply;
      if (status === 401 || status === 403) {
        throw new Failure(`${host} refused access (HTTP ${status}); check its entry in your .netrc file`);
      }
      if (!REDIRECTS.includes(status) || !headers.location)
        throw new Failure(`${host} answered HTTP ${status}`);
      const next = webAddress(headers.location, url);
      if (url.protocol === "https:" && next.protocol === "http:") {
        throw new Failure(`${host} redirected to an unencrypted address`);
      }
      url = next;
    }
    throw new Failure(`${url.host} redirected too many times`);
  }

  /** Made anew for each hop, so that credentials never follow a redirect to another host. */
  async function headersFor(url: URL, etag: string | undefined): Promise<Record<string, string>> {
    const netrc = await readFile(options.netrcPath ?? join(homedir(), ".netrc"), "utf8").catch(() => "");
    const authorization = netrcAuthorization(netrc, url.hostname);
    return {
      "user-agent": "podls",
      "accept-encoding": "gzip",
      ...(etag && { "if-none-match": etag }),
      ...(authorization && { authorization }),
    };
  }

  async function sendWithRetry(
    url: URL,
    headers: Record<string, string>,
    signal: AbortSignal,
  ): Promise<Reply> {
    const proxy = proxyFor(url, options.proxy?.(), options.env ?? process.env);
    const route = `${url.origin} ${proxy?.host}`;
    for (let attempt = 1; ; attempt++) {
      const outage = outages.get(route);
      if (outage && Date.now() < outage.until) throw outage.failure;
      try {
        const reply = await send({ url, headers, proxy }, limits, signal);
        if (!BUSY.includes(reply.status)) return reply;
        throw new Failure(`${url.host} is unavailable (HTTP ${reply.status})`, "transient");
      } catch (failure) {
        if (!(failure instanceof Failure) || failure.extent === "file") throw failure;
        if (failure.extent === "outage" || attempt >= limits.attempts) {
          outages.set(route, { failure, until: Date.now() + limits.cooldown });
          throw failure;
        }
      }
      await sleep(limits.retryDelay * 2 ** (attempt - 1), undefined, { signal });
    }
  }

  return get;
}

function webAddress(address: string, base?: URL): URL {
  const url = URL.canParse(address, base?.href) ? new URL(address, base) : undefined;
  if (url?.protocol !== "https:" && url?.protocol !== "http:") {
    throw new Failure(
      base ? `${base.host} redirected to something other than a web address` : "its URL is not a web address",
    );
  }
  url.username = url.password = "";
  return url;
}
