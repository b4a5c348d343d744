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
const PODFILE = reactNativePodfile({
  inside: `use_react_native!\npod 'Firebase' if \`curl -o /dev/null -Iw '%{http_code}' -L "${URL}"\` == '200'`,
});

async function findsBinaries({ locked = {}, lockedText = PODFILE, files = {}, env = {} } = {}) {
  const [[path, text]] = Object.entries(lockfileOfApp({ ...LOCKED_REACT_NATIVE, ...locked }));
  const checksum = createHash("sha1").update(lockedText).digest("hex");
  const app = npmApp({}, { [path]: `${text}\nPODFILE CHECKSUM: ${checksum}\n`, ...files });
  return "Firebase" in (await predictedPods({ ...app, settings: { env } }, PODFILE));
}

test("there are no prebuilt binaries where the same install found none before", async () =>
  expect(await findsBinaries()).toBe(false));

test.each([
  ["the lockfile has them", { locked: { "React-Core-prebuilt": ["0.80.0"] } }],
  ["React Native has changed", { locked: { "React-Core": ["0.79.0", "../node_modules/react-native"] } }],
  ["the Podfile has changed", { lockedText: "" }],
  ["a variable is set", { env: { RCT_USE_PREBUILT_RNCORE: "1" } }],
  ["Expo's properties may have changed", { files: { "/app/ios/Podfile.properties.json": "{}" } }],
])("there are prebuilt binaries where %s", async (_, options) =>
  expect(await findsBinaries(options)).toBe(true),
);
