export const PUBLIC_CDN = "https://cdn.cocoapods.org/";

/** Returns a key that is equal for URLs that CocoaPods treats as one repo. */
export function sourceKey(url: string): string {
  if (/github\.com[:/]+cocoapods\/specs/i.test(url)) return "https://github.com/cocoapods/specs";
  return url
    .toLowerCase()
    .replace(/\.git$/, "")
    .replace(/\/$/, "");
}

/** Returns a URL without the parts that may hold a password or a token. */
export function displayUrl(url: string): string {
  return url.replace(/\/\/.*@/s, "//").replace(/[?#].*/s, "");
}

/** Tells whether a repo that is not installed is worth asking for a CDN's files. */
export function mayBeCdn(url: string): boolean {
  return /^https?:\/\/[^/@]+(\/[^?#]*)?$/i.test(url) && !/\.git\/?$|^https?:\/\/github\.com\//i.test(url);
}

/** Returns the URL of a repo's file. `+`, `@` and `!` stay as they are, as in CocoaPods' own requests. */
export function fileUrl(base: string, path: string): string {
  return `${base.replace(/\/$/, "")}/${encodeURI(path).replace(/[?#]/g, encodeURIComponent)}`;
}
