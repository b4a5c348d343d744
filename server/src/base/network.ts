/** The only way out of the machine: mirrors one file of a CDN spec repo into podls' cache. */
export interface Network {
  download(request: Download, signal: AbortSignal): Promise<DownloadResult>;
}

export interface Download {
  readonly url: string;
  /** Where in the cache the body goes. */
  readonly path: string;
}

export type DownloadResult =
  | { readonly kind: "saved" }
  | { readonly kind: "absent" }
  | { readonly kind: "failed"; readonly reason: string };
