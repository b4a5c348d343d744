import http from "node:http";
import https from "node:https";
import { unescape } from "node:querystring";
import { checkServerIdentity } from "node:tls";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { HttpsProxyAgent } from "https-proxy-agent";
import { codeOf, Failure } from "./failure.js";
import { basicAuthorization } from "./netrc.js";
import type { Limits } from "./options.js";

export interface Request {
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly proxy: URL | undefined;
}

export interface Reply {
  readonly host: string;
  readonly status: number;
  readonly headers: http.IncomingHttpHeaders;
  readonly body: Buffer;
}

/** Sends one GET, within the limits of time and size. */
export async function send(request: Request, limits: Limits, signal: AbortSignal): Promise<Reply> {
  signal.throwIfAborted();
  const { host } = request.url;
  const stop = new AbortController();
  const cancel = () => stop.abort();
  const stall = setTimeout(cancel, limits.stallTimeout);
  const deadline = setTimeout(cancel, limits.totalTimeout);
  signal.addEventListener("abort", cancel);
  try {
    const response = await open(request, stop.signal);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of response as AsyncIterable<Buffer>) {
      stall.refresh();
      if ((size += chunk.length) > limits.bodySize) throw tooLarge(host);
      chunks.push(chunk);
    }
    // A body that ends with its connection looks whole when it is we who hung up.
    stop.signal.throwIfAborted();
    const { statusCode: status = 0, headers } = response;
    const sent = Buffer.concat(chunks);
    const isPacked = status === 200 && headers["content-encoding"] === "gzip";
    const body = isPacked ? await promisify(gunzip)(sent, { maxOutputLength: limits.bodySize }) : sent;
    return { host, status, headers, body };
  } catch (error) {
    signal.throwIfAborted();
    const peer = request.proxy ? `${host} (through the proxy ${request.proxy.host})` : host;
    if (stop.signal.aborted) throw new Failure(`${peer} took too long to answer`, "outage");
    throw error instanceof Failure ? error : explain(codeOf(error), peer);
  } finally {
    clearTimeout(stall);
    clearTimeout(deadline);
    signal.removeEventListener("abort", cancel);
  }
}

function open({ url, headers, proxy }: Request, signal: AbortSignal): Promise<http.IncomingMessage> {
  return new Promise((resolve, reject) => {
    const get = (to: URL, options: https.RequestOptions) =>
      (to.protocol === "https:" ? https : http)
        .get(to, { headers, signal, ...options }, resolve)
        .on("error", reject);

    if (!proxy) return get(url, {});
    if (url.protocol === "https:") {
      return get(url, {
        // An agent of its own lets the signal close a tunnel that is still being dug.
        agent: new HttpsProxyAgent(proxy, { signal }),
        // Left to the agent, a server known by its IP address would be checked as "localhost".
        checkServerIdentity: (_, certificate) =>
          checkServerIdentity(url.hostname.replace(/[[\]]/g, ""), certificate),
      });
    }
    const login = proxy.username && basicAuthorization(unescape(proxy.username), unescape(proxy.password));
    return get(new URL(proxy.origin), {
      path: url.href,
      headers: { ...headers, host: url.host, ...(login && { "proxy-authorization": login }) },
    });
  });
}

function explain(code: string, peer: string): Failure {
  if (code === "ERR_BUFFER_TOO_LARGE") return tooLarge(peer);
  if (/^(ECONNRESET|EPIPE|Z_)/.test(code))
    return new Failure(`the answer from ${peer} was cut off`, "transient");
  if (/CERT|SIGNATURE/.test(code)) {
    const advice = "NODE_EXTRA_CA_CERTS can name your company's certificate";
    return new Failure(`the certificate of ${peer} is not trusted (${code}); ${advice}`, "outage");
  }
  return new Failure(`${peer} cannot be reached (${code})`, "outage");
}

function tooLarge(host: string): Failure {
  return new Failure(`${host} sent a file too large for a spec repo`);
}
