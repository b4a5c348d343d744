const MEGABYTE = 1024 * 1024;

/** The first limit that matches applies. Each is at least ten times what real files reach. */
const LIMITS: readonly (readonly [RegExp, number])[] = [
  [/(?:\.rb|\.podspec|\.podfile|\/Podfile)$/i, 1],
  // Xcode projects, and the indexes of CDN spec repos.
  [/\.(?:pbxproj|txt)$/, 64],
  [/\.lock$/, 8],
];

/** Returns the size in bytes above which a file is not read. */
export function sizeLimitOf(path: string): number {
  return (LIMITS.find(([pattern]) => pattern.test(path))?.[1] ?? 4) * MEGABYTE;
}

export function describeSizeLimitOf(path: string): string {
  return `${sizeLimitOf(path) / MEGABYTE} MB`;
}
