import { Failure } from "./failure.js";

/** Returns the editor's setting, or else the variables that curl reads. */
export function proxyFor(
  url: URL,
  setting: string | undefined,
  env: Readonly<Record<string, string | undefined>>,
): URL | undefined {
  const variable = (name: string) => env[name] || env[name.toUpperCase()];
  if ((variable("no_proxy") ?? "").split(/[\s,]+/).some((pattern) => exempts(pattern, url))) return undefined;

  const inherited =
    variable(url.protocol === "https:" ? "https_proxy" : "http_proxy") || variable("all_proxy");
  const written = setting?.trim() || (LOOPBACK.test(url.hostname) ? undefined : inherited);
  if (!written) return undefined;
  const address = written.includes("://") ? written : `http://${written}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  // Going round a proxy that the user asked for would be worse than failing.
  throw new Failure("the proxy is not an http:// or https:// address");
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

function exempts(pattern: string, url: URL): boolean {
  if (pattern === "*") return true;
  const [, domain, port] = /^(?:\*?\.)?(.+?)(?::(\d+))?$/.exec(pattern.toLowerCase()) ?? [];
  if (!domain || (port && port !== (url.port || (url.protocol === "https:" ? "443" : "80")))) return false;
  return url.hostname === domain || url.hostname.endsWith(`.${domain}`);
}
