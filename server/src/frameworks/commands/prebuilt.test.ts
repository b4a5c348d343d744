import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import {
  LOCKED_REACT_NATIVE,
  lockfileOfApp,
  npmApp,
  predictedPods,
  reactNativePodfile,
} from "../../testing/framework-apps.js";

const URL = "https://example.com/0.80.0/react-native-artifacts-0.80.0-reactnative-core-debug.tar.gz";

async function findsBinaries({ url = URL, locked = {}, isEdited = false, files = {}, env = {} } = {}) {
  const podfile = reactNativePodfile({
    inside: `use_react_native!\npod 'Firebase' if \`curl -o /dev/null -Iw '%{http_code}' -L "${url}"\` == '200'`,
  });
  const [[path, text]] = Object.entries(lockfileOfApp({ ...LOCKED_REACT_NATIVE, ...locked }));
  const checksum = createHash("sha1")
    .update(isEdited ? "" : podfile)
    .digest("hex");
  const app = npmApp({}, { [path]: `${text}\nPODFILE CHECKSUM: ${checksum}\n`, ...files });
  return "Firebase" in (await predictedPods({ ...app, settings: { env } }, podfile));
}

test("there are no prebuilt binaries where the same install found none before", async () =>
  expect(await findsBinaries()).toBe(false));

test.each([
  ["the lockfile has them", { locked: { "React-Core-prebuilt": ["0.80.0"] } }],
  ["React Native has changed", { locked: { "React-Core": ["0.79.0", "../node_modules/react-native"] } }],
  ["the Podfile has changed", { isEdited: true }],
  ["a variable is set", { env: { RCT_USE_PREBUILT_RNCORE: "1" } }],
  ["Expo's properties may have changed", { files: { "/app/ios/Podfile.properties.json": "{}" } }],
])("there are prebuilt binaries where %s", async (_, options) =>
  expect(await findsBinaries(options)).toBe(true),
);

test.each([
  "https://example.com/0.80.0/react-native-artifacts-0.80.0-hermes-ios-debug.tar.gz",
  "https://example.com/hermes-ios/0.80.0/hermes-ios-0.80.0-hermes-ios-debug.tar.gz",
  "https://example.com/redirect?c=hermes-ios-debug&v=0.80.0-SNAPSHOT",
])("the lockfile settles whether Hermes is at %s", async (url) => {
  expect(await findsBinaries({ url })).toBe(false);
  expect(await findsBinaries({ url, locked: { "hermes-engine/Pre-built": ["0.80.0"] } })).toBe(true);
  expect(await findsBinaries({ url: url.replaceAll("0.80.0", "0.81.0") })).toBe(true);
});
