export interface NetworkOptions {
  /** Returns the editor's proxy setting, which wins over the environment. It is called for each request. */
  readonly proxy?: () => string | undefined;
  /** For `HTTPS_PROXY`, `HTTP_PROXY`, `ALL_PROXY`, `NO_PROXY` and `NETRC`. The process's own by default. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly limits?: Partial<Limits>;
  /** A file in the cache was written, or found to be in order. */
  readonly onSaved?: (path: string) => void;
  readonly onProgress?: (progress: NetworkProgress) => void;
}

/** Counts requests since the network was last idle. It is idle again when `pending` is 0. */
export interface NetworkProgress {
  readonly pending: number;
  readonly finished: number;
}

/** Times are in milliseconds. */
export const DEFAULT_LIMITS = {
  /** This is how long a server may say nothing. */
  stallTimeout: 10_000,
  /** This is how long one request may take in all. */
  totalTimeout: 60_000,
  attempts: 3,
  /** It doubles with each attempt. */
  retryDelay: 500,
  /** The longest `Retry-After` that is waited for. After a longer one, requests fail until it has passed. */
  longestWait: 20_000,
  /** This is how long a server that is down is left alone. */
  cooldown: 30_000,
  redirects: 5,
  /** The size is in bytes, before and after decompression. The public list of names has 1.5 MB. */
  bodySize: 16 * 1024 * 1024,
  concurrency: 8,
};

export type Limits = Readonly<typeof DEFAULT_LIMITS>;
