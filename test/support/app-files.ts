import {
  LOCKED_REACT_NATIVE,
  lockfileOfApp,
  npmApp,
  podspec,
  reactNativePodfile,
} from "../../server/src/testing/framework-apps.js";

/** The files of a React Native app, by their paths in its folder. Only React Native itself is in its lockfile. */
export function appFiles(libraries = {}) {
  const all = { ...npmApp(libraries).files, ...lockfileOfApp(LOCKED_REACT_NATIVE) };
  const own = Object.entries(all).filter(([path]) => path.startsWith("/app/"));
  const files = Object.fromEntries(own.map(([path, text]) => [path.slice("/app/".length), text]));
  const manifest = JSON.stringify(JSON.parse(files["package.json"]), null, 2);
  return { ...files, "package.json": manifest, "ios/Podfile": reactNativePodfile() };
}

/** The same app after `npm install react-native-svg`. */
export function appFilesWithSvg(lines = "") {
  return appFiles({ "react-native-svg": { "RNSVG.podspec": podspec("RNSVG", lines) } });
}
