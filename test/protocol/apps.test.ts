import { expect, test } from "vitest";
import {
  flutterApp,
  flutterPodfile,
  lockfileOfApp,
  podspec,
} from "../../server/src/testing/framework-apps.js";
import { appFiles, appFilesWithSvg } from "../support/app-files.js";
import { sandbox } from "../support/sandbox.js";
import { eventually, PULLING, range, startEditor } from "./harness.js";

const SVG = range(3, 4, 3, 22);
const ADDED = {
  code: "lock/changed-library",
  range: SVG,
  message: "ios/Podfile: react-native-svg (RNSVG) was added since the last pod install. Run pod install.",
};

test.each([
  ["is pushed to", undefined],
  ["pulls", PULLING],
])(
  "a client that %s sees a library's finding in package.json, with no file open",
  async (_, capabilities) => {
    const box = sandbox(appFilesWithSvg());
    const editor = await startEditor(box, capabilities && { capabilities });
    await eventually(() => expect(editor.pushed("package.json")).toMatchObject([ADDED]));
    expect(editor.pushed("ios/Podfile")).toBeUndefined();
  },
);

test("an open package.json is pulled, and no longer pushed", async () => {
  const box = sandbox(appFilesWithSvg());
  const editor = await startEditor(box, { capabilities: PULLING });
  await eventually(() => expect(editor.pushed("package.json")).toHaveLength(1));
  await editor.open("package.json", `\n${box.read("package.json")}`);
  await eventually(async () =>
    expect(await editor.pull("package.json")).toMatchObject([
      {
        ...ADDED,
        range: range(4, 4, 4, 22),
        relatedInformation: [{ location: { uri: box.uri("ios/Podfile") } }],
      },
    ]),
  );
  expect(editor.pushed("package.json")).toEqual([]);
});

test("findings follow installs that no watcher reports, in an app below the workspace's folder", async () => {
  const box = sandbox();
  const install = (files) =>
    Object.entries(files).forEach(([path, text]) => box.write(`apps/mobile/${path}`, text));
  install(appFilesWithSvg());
  const editor = await startEditor(box);
  const shown = () => editor.pushed("apps/mobile/package.json");
  await eventually(() => expect(shown()).toMatchObject([ADDED]));
  install(appFiles());
  await eventually(() => expect(shown()).toEqual([]));
  install(appFilesWithSvg());
  await eventually(() => expect(shown()).toMatchObject([ADDED]));
});

test("findings follow flutter pub get, and stand in pubspec.yaml", async () => {
  const box = sandbox();
  const pubGet = (...names) => {
    const plugins = Object.fromEntries(names.map((name) => [name, { [`${name}.podspec`]: podspec(name) }]));
    const files = { ...flutterApp(plugins).files, ...lockfileOfApp({ Flutter: ["1.0.0", "Flutter"] }) };
    files["/app/pubspec.yaml"] = "dependencies:\n  camera: ^1.0.0\n";
    // A plugin's path is read from the folder of its link, ios/.symlinks/plugins.
    for (const [path, text] of Object.entries(files))
      box.write(path.slice(1), text.replaceAll('"/home/', '"../../../../home/'));
  };
  const added = [{ code: "lock/changed-library", range: range(1, 2, 1, 8) }];
  pubGet("camera");
  box.write("app/ios/Podfile", flutterPodfile().replace("require '", "require_relative '../.."));
  const editor = await startEditor(box);
  const shown = () => editor.pushed("app/pubspec.yaml");
  await eventually(() => expect(shown()).toMatchObject(added));
  pubGet();
  await eventually(() => expect(shown()).toEqual([]));
  pubGet("camera");
  await eventually(() => expect(shown()).toMatchObject(added));
});

test("a fix that is chosen in package.json acts on the Podfile", async () => {
  const box = sandbox(appFilesWithSvg("s.platform = :ios, '16.0'"));
  const editor = await startEditor(box);
  await eventually(() => expect(editor.pushed("package.json")).toMatchObject([{ range: SVG }]));
  const actions = await editor.ask("codeAction", "package.json", {
    range: SVG,
    context: { diagnostics: [] },
  });
  expect(actions.map(({ edit }) => edit.changes)).toMatchObject([
    { [box.uri("ios/Podfile")]: [{ newText: expect.stringContaining("16.0") }] },
  ]);
});

test("the overview says which helper adds a pod, and from which package", async () => {
  const editor = await startEditor(sandbox(appFilesWithSvg()));
  await eventually(async () => {
    const [{ targets }] = await editor.request("podls/overview", {});
    expect(targets[0].pods[0]).toMatchObject({
      name: "RNSVG",
      helper: "use_native_modules!",
      library: "react-native-svg",
    });
  });
});
