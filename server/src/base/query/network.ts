/** The network is the only way off the machine. It mirrors one file of a CDN spec repo into podls' cache. */
export interface Network {
  download(request: Download, signal: AbortSignal): Promise<DownloadResult>;
}

export interface Download {
  readonly url: string;
  /** The body is saved at this path in the cache. */
  readonly path: string;
  /** Tells the wanted file from a login page or a damaged copy. A text that fails is neither saved nor kept. */
  readonly accepts?: (text: string) => boolean;
  /** A sound copy in the cache will do, however old. Otherwise the server is asked whether it has changed. */
  readonly reuse?: boolean;
}

export type DownloadResult =
  /** The copy is in place. If the server was asked, its modification time is now. */
  | { readonly kind: "saved" }
  | { readonly kind: "absent" }
  /** `reason` is fit to show, and holds no credentials. */
  | { readonly kind: "failed"; readonly reason: string };
