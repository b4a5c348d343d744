import { once } from "node:events";
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { gzipSync } from "node:zlib";
import { join } from "pathe";
import { expect, onTestFinished, test, vi } from "vitest";
import { startCdn } from "../../testing/cdn.js";
import { createNetwork } from "./index.js";
import { basicAuthorization, netrcAuthorization } from "./netrc.js";
import { proxyFor } from "./proxy-url.js";
import { checkRedirect } from "./redirects.js";

async function server() {
  const cdn = await startCdn();
  cdn.files = { "index.txt": "Kit/1.0\n" };
  onTestFinished(() => cdn.close());
  return cdn;
}

async function setUp({ limits = {}, ...options } = {}) {
  const cdn = await server();
  const folder = mkdtempSync(join(tmpdir(), "podls-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [path, netrcPath] = [join(folder, "cache/index.txt"), join(folder, "netrc")];
  const network = createNetwork({
    env: { NETRC: netrcPath },
    limits: { retryDelay: 1, ...limits },
    ...options,
  });
  const get = (more = {}, signal = new AbortController().signal) =>
    network.download({ url: `${cdn.url}index.txt`, path, ...more }, signal);
  return { cdn, get, path, netrcPath, folder };
}

const SAVED = { kind: "saved" };
const failed = (phrase) => ({ kind: "failed", reason: expect.stringContaining(phrase) });

test("saves a file, then confirms it by its ETag", async () => {
  const [onSaved, onProgress] = [vi.fn(), vi.fn()];
  const { cdn, get, path } = await setUp({ onSaved, onProgress });
  expect(await get()).toEqual(SAVED);
  expect(onProgress.mock.calls.flat()).toEqual([
    { pending: 1, finished: 0 },
    { pending: 0, finished: 1 },
  ]);
  utimesSync(path, 1, 1);
  expect([await get({ reuse: true }), await get()]).toEqual([SAVED, SAVED]);
  expect(cdn.requests.map(({ status }) => status)).toEqual([200, 304]);
  expect(statSync(path).mtimeMs).toBeGreaterThan(1000);
  expect(onSaved).toHaveBeenCalledWith(path);
});

test("a copy that was cut short is not confirmed", async () => {
  const { get, path } = await setUp();
  await get();
  writeFileSync(path, "Kit/1");
  await get();
  expect(readFileSync(path, "utf8")).toBe("Kit/1.0\n");
});

test("404 is absent, and leaves nothing behind", async () => {
  const { cdn, get, path } = await setUp();
  expect(await get({ url: `${cdn.url}other.txt` })).toEqual({ kind: "absent" });
  expect(existsSync(path)).toBe(false);
});

test("unpacks gzip", async () => {
  const { cdn, get, path } = await setUp();
  cdn.intercept = (_, response) =>
    response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync("A/1"));
  await get();
  expect(readFileSync(path, "utf8")).toBe("A/1");
});

test("follows a redirect to another host, without the credentials", async () => {
  const { cdn, get, netrcPath } = await setUp();
  const other = await server();
  writeFileSync(netrcPath, "machine 127.0.0.1 login me password secret\ndefault login all password all\n");
  const location = `${other.url.replace("127.0.0.1", "localhost")}index.txt`;
  cdn.intercept = (_, response) => response.writeHead(302, { location }).end();
  expect([await get(), await get()]).toEqual([SAVED, SAVED]);
  expect(cdn.requests[0].headers.authorization).toBe("Basic bWU6c2VjcmV0");
  expect(other.requests.map(({ status, headers }) => [status, headers.authorization])).toEqual([
    [200, undefined],
    [304, undefined],
  ]);
});

test("NETRC may also name the folder that holds .netrc", async () => {
  const env = {};
  const { cdn, get, folder } = await setUp({ env });
  Object.assign(env, { NETRC: folder });
  writeFileSync(join(folder, ".netrc"), "machine 127.0.0.1 login me password secret");
  await get();
  expect(cdn.requests[0].headers.authorization).toBe(basicAuthorization("me", "secret"));
});

test.each([
  ["mirror/index.txt", basicAuthorization("me", "secret")],
  ["account/tokens", undefined],
])("logs in to another server only for the file that was asked for (%s)", async (path, authorization) => {
  const { cdn, get, netrcPath } = await setUp();
  const other = await server();
  writeFileSync(netrcPath, "machine 127.0.0.1 login me password secret");
  cdn.intercept = (_, response) => response.writeHead(302, { location: other.url + path }).end();
  await get();
  expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([authorization]);
});

test("follows no redirect from a remote server to this machine", async () => {
  const proxy = await server();
  const { cdn, get } = await setUp({ proxy: () => proxy.url });
  proxy.intercept = (_, response) => response.writeHead(302, { location: `${cdn.url}index.txt` }).end();
  expect(await get({ url: "http://specs.test/index.txt" })).toEqual(failed("redirected to a local address"));
  expect([proxy.requests.length, cdn.requests]).toEqual([1, []]);
});

test.each([
  ["https://a.test", "http://a.test", "unencrypted"],
  ["http://a.test", "http://LOCALHOST.", "local"],
  ["http://a.test", "http://[::1]", "local"],
  ["http://a.test", "http://[::ffff:127.0.0.1]", "local"],
  ["http://a.test", "http://2130706433", "local"],
])("refuses a redirect from %s to %s", (from, to, word) => {
  expect(() => checkRedirect(new URL(from), new URL(to))).toThrow(word);
});

test("waits for as long as Retry-After says", async () => {
  const { cdn, get } = await setUp();
  let readyAt;
  cdn.intercept = (_, response, serve) =>
    Date.now() >= (readyAt ??= Date.now() + 1000)
      ? serve()
      : response.writeHead(429, { "retry-after": 1 }).end();
  expect([await get(), cdn.requests.length]).toEqual([SAVED, 2]);
});

test.each(["3600", "Fri, 01 Jan 2100 00:00:00 GMT"])(
  "leaves a server alone that says Retry-After: %s",
  async (value) => {
    const { cdn, get } = await setUp({ limits: { cooldown: 0 } });
    cdn.intercept = (_, response) => response.writeHead(429, { "retry-after": value }).end();
    expect([await get(), await get()]).toEqual(Array(2).fill(failed("(HTTP 429) and asks to wait")));
    expect(cdn.requests).toHaveLength(1);
  },
);

test("tries again after a 503", async () => {
  const { cdn, get } = await setUp();
  cdn.intercept = (_, response, serve) => (cdn.requests.length < 3 ? response.writeHead(503).end() : serve());
  expect(await get()).toEqual(SAVED);
});

test.each([
  ["HTTP 503", 3, (response) => response.writeHead(503).end()],
  ["HTTP 500", 1, (response) => response.writeHead(500).end()],
  [".netrc", 1, (response) => response.writeHead(401).end()],
  ["too many times", 6, (response) => response.writeHead(302, { location: "index.txt" }).end()],
  ["web address", 1, (response) => response.writeHead(302, { location: "data:,Kit/1.0" }).end()],
  [
    "cut off",
    3,
    (response) => response.writeHead(200, { "content-length": 99 }).write("Kit/2", () => response.destroy()),
  ],
  ["too large", 1, (response) => response.end("x".repeat(2000))],
  [
    "too large",
    1,
    (response) => response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync("x".repeat(2000))),
  ],
  ["login page", 1, (response) => response.end("<html>Sign in</html>")],
])("fails with %j after %i requests, and keeps the old copy", async (phrase, count, answer) => {
  const { cdn, get, path } = await setUp({ limits: { bodySize: 1000 } });
  await get();
  cdn.intercept = (_, response) => answer(response);
  expect(await get({ accepts: (text) => !text.startsWith("<") })).toEqual(failed(phrase));
  expect([cdn.requests.length - 1, readFileSync(path, "utf8")]).toEqual([count, "Kit/1.0\n"]);
});

test.each([
  ["before answering", () => undefined],
  ["within the body", (_, response) => response.write("Kit")],
])("gives up on a server that stalls %s, and then leaves it alone", async (_, stall) => {
  const { cdn, get } = await setUp({ limits: { stallTimeout: 200 } });
  cdn.intercept = stall;
  expect(await get()).toEqual(failed("took too long"));
  cdn.intercept = undefined;
  expect(await get()).toEqual(failed("took too long"));
});

test("rejects when canceled, which is no fault of the server", async () => {
  const { cdn, get } = await setUp();
  const controller = new AbortController();
  cdn.intercept = () => controller.abort();
  await expect(get({}, controller.signal)).rejects.toThrow("aborted");
  cdn.intercept = undefined;
  expect(await get()).toEqual(SAVED);
});

test("makes few requests at once, and writers of one file do not collide", async () => {
  const { cdn, get, folder } = await setUp({ limits: { concurrency: 2 } });
  let [open, most] = [0, 0];
  cdn.intercept = (_, __, serve) => {
    most = Math.max(most, ++open);
    setTimeout(() => (open--, serve()), 10);
  };
  expect(await Promise.all(Array.from({ length: 6 }, () => get()))).toEqual(Array(6).fill(SAVED));
  expect(most).toBeLessThanOrEqual(2);
  expect(readdirSync(join(folder, "cache")).sort()).toEqual(["index.txt", "index.txt.etag"]);
});

test("says when the cache cannot be written", async () => {
  const { get, folder } = await setUp();
  writeFileSync(join(folder, "cache"), "");
  expect(await get()).toEqual(failed("cannot write"));
});

test("sends plain HTTP through a proxy", async () => {
  const proxy = await server();
  const seen = [];
  proxy.intercept = ({ url, headers }, response) => {
    seen.push(url, headers["proxy-authorization"]);
    response.end("A/1");
  };
  const { cdn, get } = await setUp({ proxy: () => proxy.url.replace("//", "//me:p%40ss@") });
  expect(await get()).toEqual(SAVED);
  expect([seen, cdn.requests]).toEqual([[`${cdn.url}index.txt`, basicAuthorization("me", "p@ss")], []]);
});

test.each([
  ["HTTP 407", "HTTP/1.1 407 Who\r\ncontent-length: 0\r\n\r\n"],
  ["took too long", ""],
])("asks a proxy for a tunnel for HTTPS (%s)", async (phrase, answer) => {
  let asked = "";
  const proxy = createServer((socket) =>
    socket.on("data", (data) => ((asked += data), socket.write(answer))).on("error", () => undefined),
  );
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  const { cdn, get } = await setUp({
    proxy: () => `me:secret@127.0.0.1:${proxy.address().port}`,
    limits: { stallTimeout: 1000 },
  });
  const result = await get({ url: cdn.url.replace("http", "https") });
  expect(result).toEqual(failed(phrase));
  expect(result.reason).not.toContain("secret");
  expect(asked).toContain(`CONNECT ${new URL(cdn.url).host} `);
});

test.each([
  ["https://a.test", undefined, { HTTPS_PROXY: "secure:1", HTTP_PROXY: "plain:1" }, "secure:1"],
  ["http://a.test", "", { HTTPS_PROXY: "secure:1", http_proxy: "plain:1" }, "plain:1"],
  ["https://a.test", "http://editor:1", { HTTPS_PROXY: "secure:1" }, "editor:1"],
  [
    "https://specs.a.test",
    undefined,
    { HTTPS_PROXY: "secure:1", NO_PROXY: "b.test, .a.test:443" },
    undefined,
  ],
  ["https://extra.test", undefined, { HTTPS_PROXY: "secure:1", NO_PROXY: "a.test" }, "secure:1"],
  ["http://localhost:8", undefined, { HTTP_PROXY: "plain:1" }, undefined],
])("chooses the proxy for %s (%#)", (url, setting, env, host) => {
  expect(proxyFor(new URL(url), setting, env)?.host).toBe(host);
});

test("reads netrc entries by host", () => {
  const netrc = `# machine b.test login no\r\nmachine a.test login machine password b.test\r\nmacdef init\r\nmachine b.test login macro\r\n\r\nmachine B.test\r\n  login me\r\n  password "a \\"b"\r\ndefault login all`;
  expect(netrcAuthorization(netrc, "b.test")).toBe(basicAuthorization("me", 'a "b'));
  expect(netrcAuthorization(netrc, "c.test")).toBeUndefined();
});
