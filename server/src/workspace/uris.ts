import { normalize } from "pathe";
import { URI } from "vscode-uri";

/** Returns undefined unless it is a `file:` URI. A drive letter becomes a capital, however the editor spells it. */
export function pathOfUri(uri: string, platform = process.platform): string | undefined {
  if (!/^file:/i.test(uri)) return undefined;
  const { authority, path } = URI.parse(uri);
  if (platform !== "win32") return normalize(path);
  if (authority && authority !== "localhost") return normalize(`//${authority}${path}`);
  return normalize(path.replace(/^\/(?=[a-z]:)/i, ""));
}

export function uriOfPath(path: string): string {
  return URI.file(path).toString();
}
