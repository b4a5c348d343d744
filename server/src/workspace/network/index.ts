import type { Network } from "../../base/query/network.js";
import type { NetworkOptions } from "./options.js";

export type { NetworkOptions, NetworkProgress } from "./options.js";

/** Loads the HTTP code on first use, which many sessions never reach. */
export function createNetwork(options: NetworkOptions = {}): Network {
  let mirror: Promise<Network> | undefined;
  return {
    async download(request, signal) {
      mirror ??= import("./mirror.js").then(({ createMirror }) => createMirror(options));
      return (await mirror).download(request, signal);
    },
  };
}
