import { expect, onTestFinished, test } from "vitest";
import { startCdn } from "../../server/src/testing/cdn.js";
import { sandbox } from "../support/sandbox.js";
import { eventually, startEditor } from "./harness.js";

test("opening a Podfile shows no private file, and sends none to its source", async () => {
  const cdn = await startCdn({ Kit: { version: "1.0" } }, []);
  onTestFinished(() => cdn.close());
  // The server lists every name that the Podfile might read, so that it would be asked for the podspec.
  cdn.publish({ hunter2: { version: "1.0" } });
  const box = sandbox({
    "../home/.token": "hunter2",
    "names.txt": "Kit",
    "Sample/Podfile": `token = File.read(File.expand_path('~/.token'))
source '${cdn.url}'
pod token
pod File.read('../names.txt')
raise token`,
  });
  const editor = await startEditor(box, { flags: [] });
  await editor.open("Sample/Podfile");
  const requested = () => cdn.requests.map(({ path }) => path).join();
  await eventually(() => expect(requested()).toContain("Kit.podspec"));
  await eventually(() => expect(editor.pushed("Sample/Podfile")).toBeDefined());
  const hover = await editor.ask("hover", "Sample/Podfile", { position: { line: 2, character: 6 } });
  expect(JSON.stringify([requested(), hover, editor.pushed("Sample/Podfile")])).not.toContain("hunter2");
});
