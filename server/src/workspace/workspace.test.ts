import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { sandbox } from "../../../test/support/sandbox.js";
import { Workspace } from "./workspace.js";

test("downloads only while online, and then sees the copy", async () => {
  const answer = vi.fn((_, response) => response.end("names"));
  const server = createServer(answer).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");

  const box = sandbox();
  const workspace = new Workspace({ overrides: { offline: true } }, { env: { NETRC: box.root } });
  const { project } = workspace.store;
  const request = {
    url: `http://127.0.0.1:${server.address().port}/all_pods.txt`,
    path: box.path("all_pods.txt"),
  };
  const download = () => project.network.download(request, new AbortController().signal);

  expect(await download()).toMatchObject({ kind: "failed" });
  expect(answer).not.toHaveBeenCalled();
  expect(project.read(request.path).text).toBeUndefined();

  workspace.configure({ overrides: {} });
  expect(await download()).toEqual({ kind: "saved" });
  expect(project.read(request.path).text).toBe("names");
});
