import { expect, test } from "vitest";
import { completionsAt, Fixture, hoverAt } from "../../testing/fixture.js";
import {
  flutterApp,
  flutterPodfile,
  npmApp,
  podspec,
  reactNativePodfile,
} from "../../testing/framework-apps.js";
import { dslProvider } from "../dsl/index.js";
import { signatureAt } from "../dsl/signature.js";
import { frameworkProvider } from "./index.js";

const SCRIPT = "/app/node_modules/react-native/scripts/react_native_pods.rb";
const app = npmApp({ "react-native-svg": { "RNSVG.podspec": podspec("RNSVG") } });
const hover = (options, text) => hoverAt({ ...options, providers: [frameworkProvider] }, text);

async function keywords(options, call) {
  const items = await completionsAt(
    { ...options, providers: [dslProvider] },
    reactNativePodfile({ inside: call }),
  );
  return items
    .filter(({ kind }) => kind === "property")
    .map(({ label }) => label)
    .sort();
}

test("a hover lists the pods that a helper adds, with their packages", async () => {
  expect(
    await hover(
      app,
      reactNativePodfile().replace("use_native", () => "use_$0native"),
    ),
  ).toBe("**Adds 1 pod**\n\n- `RNSVG` from `react-native-svg`");
  expect(await hover(app, reactNativePodfile({ inside: "use_$0react_native!" }))).toBe(
    "**Adds 2 pods**\n\n- `React-Core`, `hermes-engine` from `react-native`",
  );
});

test("a pod that no package has stands alone", async () => {
  const flutter = flutterApp({ camera: { "camera.podspec": podspec("camera") } });
  expect(
    await hover(
      flutter,
      flutterPodfile().replace("_all_", () => "_$0all_"),
    ),
  ).toBe("**Adds 2 pods**\n\n- `Flutter`\n- `camera` from `camera`");
});

test("a pod's own line adds nothing to list", async () => {
  expect(await hover(app, reactNativePodfile({ inside: "pod 'Fire$0base'" }))).toBeUndefined();
});

test("a hover on a helper does not say that podls cannot follow it", async () => {
  const text = reactNativePodfile().replace("use_native", () => "config = use_$0native");
  const shown = await hoverAt({ ...app, providers: [dslProvider] }, text);
  expect(shown).toContain("autolinking");
  expect(shown).not.toContain("cannot tell");
});

test("keywords complete from the installed script", async () => {
  expect(await keywords(app, "use_react_native!(:$0)")).toEqual([":hermes_enabled", ":path"]);
  const newer = npmApp({}, { [SCRIPT]: "def use_react_native!(path: '..', turbo: false); end" });
  expect(await keywords(newer, "use_react_native!(:path => '..', :$0)")).toEqual([":turbo"]);
});

test.each(["", ":", "her", ":her"])("keywords complete after %j on a new first line", async (typed) => {
  expect(await keywords(app, `use_react_native!(\n  ${typed}$0\n  :path => '..'\n)`)).toEqual([
    ":hermes_enabled",
  ]);
});

test("the usual keywords complete where the script takes a hash, or is not installed", async () => {
  const older = npmApp({}, { [SCRIPT]: "def use_react_native!(options = {}); end" });
  expect(await keywords(older, "use_react_native!(:$0)")).toContain(":app_path");
  expect(await keywords({ path: app.path }, "use_react_native!(:$0)")).toContain(":app_path");
});

test("signature help shows the installed parameters, and follows the keyword", async () => {
  const text = reactNativePodfile({ inside: "use_react_native!(:hermes_enabled => tr$0ue)" });
  expect(await new Fixture(app, text).atCursor(signatureAt)).toMatchObject({
    label: "use_react_native!(path: '../node_modules/react-native', hermes_enabled: true)",
    active: 1,
  });
});
