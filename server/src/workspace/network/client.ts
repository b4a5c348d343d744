import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "pathe";
import { Failure } from "./failure.js";
import { netrcAuthorization } from "./netrc.js";
import type { Limits, NetworkOptions } from "./options.js";
import { proxyFor } from "./proxy-url.js";
import { checkRedirect, mayLogIn } from "./redirects.js";
import { createRetryingSender } from "./retry.js";
import type { Reply } from "./send.js";

/** Gives a reply of 200, 304 or 404, or throws a Failure. */
export type Client = (url: string, etag: string | undefined, signal: AbortSignal) => Promise<Reply>;

const REDIRECTS = [301, 302, 303, 307, 308];

export function createClient(options: NetworkOptions, limits: Limits): Client {
  const env = options.env ?? process.env;
  const send = createRetryingSender(limits);

  async function get(address: string, etag: string | undefined, signal: AbortSignal): Promise<Reply> {
    const requested = webAddress(address);
    let url = requested;
    for (let hops = 0; hops <= limits.redirects; hops++) {
      // It is looked up for each hop, so that credentials never follow a redirect to another host.
      const authorization = mayLogIn(requested, url) ? await authorizationFor(url) : undefined;
      const proxy = proxyFor(url, options.proxy?.(), env);
      const reply = await send({ url, headers: headersFor(etag, authorization), proxy }, signal);
      const { status, host, headers } = reply;
      if (status === 200 || status === 404 || (status === 304 && etag)) return reply;
      if (status === 401 || status === 403) {
        throw new Failure(`${host} refused access (HTTP ${status}); check its entry in your .netrc file`);
      }
      if (!REDIRECTS.includes(status) || !headers.location)
        throw new Failure(`${host} answered HTTP ${status}`);
      const next = webAddress(headers.location, url);
      checkRedirect(url, next);
      url = next;
    }
    throw new Failure(`${url.host} redirected too many times`);
  }

  async function authorizationFor({ hostname }: URL): Promise<string | undefined> {
    const read = (path: string) => readFile(path, "utf8");
    const place = env.NETRC || homedir();
    // CocoaPods takes NETRC for the folder that holds the file; curl and most other tools, for the file itself.
    const netrc = await read(join(place, ".netrc"))
      .catch(() => read(place))
      .catch(() => "");
    return netrcAuthorization(netrc, hostname);
  }

  return get;
}

function headersFor(etag: string | undefined, authorization: string | undefined): Record<string, string> {
  return {
    "user-agent": "podls",
    "accept-encoding": "gzip",
    ...(etag && { "if-none-match": etag }),
    ...(authorization && { authorization }),
  };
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
