const AREAS =
  "logger debug utils jsi timing callinvoker perflogger runtimeexecutor featureflags graphics Mapbuffer jsinspector cxxreact jsiexecutor hermes Core rendererdebug Fabric FabricImage ImageManager RuntimeCore RuntimeApple CoreModules RCTImage RCTText RCTNetwork RCTAnimation RCTBlob RCTLinking RCTSettings".split(
    " ",
  );

/** A hundred pods in the shape of a React Native app's: a densely linked core, and libraries that each need much of it. */
export function largeLockfile() {
  const core = [
    "boost",
    "fmt",
    "glog",
    "DoubleConversion",
    "RCT-Folly",
    "Yoga",
    ...AREAS.map((area) => `React-${area}`),
  ];
  const libraries = Array.from({ length: 100 - core.length }, (_, index) => `RNLibrary${index + 1}`);
  const entry = (name, needs) =>
    `  - ${name} (0.76.1)${needs.length > 0 ? ":" : ""}\n${needs.map((each) => `    - ${each}\n`).join("")}`;
  const pods = [
    ...core.map((name, index) =>
      entry(
        name,
        core.slice(0, Math.floor(index / 5) * 5).filter((_, other) => (other + index) % 3 === 0),
      ),
    ),
    ...libraries.map((name, index) => entry(name, core.slice(0, 12 + ((index * 7) % 25)))),
  ];
  const folderOf = (name) => (name === "React-Core" ? "" : name);
  return [
    `PODS:\n${pods.join("")}`,
    `DEPENDENCIES:\n${libraries.map((name) => `  - ${name}\n`).join("")}`,
    `EXTERNAL SOURCES:\n${core.map((name) => `  ${name}:\n    :path: ../node_modules/react-native/${folderOf(name)}\n`).join("")}`,
  ].join("\n");
}
