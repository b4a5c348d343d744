/** In the order in which CocoaPods lists them for a spec that names none. */
export const PLATFORMS: readonly string[] = ["osx", "ios", "tvos", "visionos", "watchos"];

/** The name that CocoaPods goes by. It never checks that such a platform exists. */
export function normalPlatform(name: string): string {
  const lower = name.toLowerCase();
  if (lower === "macos") return "osx";
  return lower === "xros" ? "visionos" : lower;
}
