// A server chooses where its redirects lead, and a stranger's Podfile chooses the server.

import { BlockList, isIP } from "node:net";
import { basename } from "pathe";
import { Failure } from "./failure.js";

/** This machine, and the link-local range in which clouds serve credentials. */
const LOCAL = new BlockList();
LOCAL.addSubnet("0.0.0.0", 8);
LOCAL.addSubnet("127.0.0.0", 8);
LOCAL.addSubnet("169.254.0.0", 16);
LOCAL.addSubnet("::", 127, "ipv6");
LOCAL.addSubnet("fe80::", 10, "ipv6");

/** Throws a Failure if the redirect may not be followed. */
export function checkRedirect(from: URL, to: URL): void {
  if (from.protocol === "https:" && to.protocol === "http:")
    throw new Failure(`${from.host} redirected to an unencrypted address`);
  if (isLocal(to) && !isLocal(from)) throw new Failure(`${from.host} redirected to a local address`);
}

/** Otherwise a server could have podls fetch any page of another host as the user. */
export function mayLogIn(requested: URL, current: URL): boolean {
  return current.origin === requested.origin || basename(current.pathname) === basename(requested.pathname);
}

function isLocal({ hostname }: URL): boolean {
  const address = hostname.replace(/[[\]]/g, "");
  if (!isIP(address)) return /(^|\.)localhost\.?$/.test(address);
  return LOCAL.check(address, isIP(address) === 6 ? "ipv6" : "ipv4");
}
