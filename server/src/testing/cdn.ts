import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { cdnFiles, type Specs } from "./spec-repo.js";

export interface TestCdn {
  /** It ends in a slash, as in a `source` line. */
  readonly url: string;
  /** They are in order of arrival. Paths are relative, and escaped as they were sent. */
  readonly requests: { readonly path: string; readonly headers: IncomingHttpHeaders; status?: number }[];
  /** This is what is served, by relative path. */
  files: Record<string, string>;
  /** Set it to answer in the CDN's place. `serve` gives the usual answer. */
  intercept?: (request: IncomingMessage, response: ServerResponse, serve: () => void) => void;
  /** Adds pods, or replaces their versions. */
  publish(specs: Specs): void;
  close(): Promise<void>;
}

/** Starts a real CDN spec repo on a free loopback port, with ETags. Close it when the test ends. */
export async function startCdn(specs: Specs = {}, shardWidths?: readonly number[]): Promise<TestCdn> {
  const server = createServer((request, response) => {
    const record: TestCdn["requests"][number] = {
      path: request.url?.slice(1) ?? "",
      headers: request.headers,
    };
    cdn.requests.push(record);
    const serve = () => {
      const body = cdn.files[decodeURIComponent(record.path)];
      const etag = `"${createHash("md5")
        .update(body ?? "")
        .digest("hex")}"`;
      record.status = body === undefined ? 404 : request.headers["if-none-match"] === etag ? 304 : 200;
      response.writeHead(record.status, { etag }).end(body);
    };
    if (cdn.intercept) cdn.intercept(request, response, serve);
    else serve();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const published = { ...specs };
  const cdn: TestCdn = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    requests: [],
    files: cdnFiles(published, shardWidths),
    publish(more) {
      cdn.files = cdnFiles(Object.assign(published, more), shardWidths);
    },
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
  return cdn;
}
