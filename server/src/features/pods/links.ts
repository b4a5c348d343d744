import { webLink } from "../../base/text/markdown.js";
import { displayUrl } from "../../catalog/source-url.js";

const HOSTED = /^(?:\w+:\/\/|git@)(?:www\.)?(github\.com|gitlab\.com)[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/i;
/** An archive or a file of one release names its repository too. */
const GITHUB_DOWNLOAD = /^https:\/\/(github\.com)\/([\w.-]+\/[\w.-]+)\/(?:releases|archive)\//i;

/** Markdown links for a repository or an archive. Only on GitHub and GitLab is it known where releases are listed. */
export function repositoryLinks(url: string, label = "Source"): { source?: string; releases?: string } {
  const shown = displayUrl(url);
  const [, host, repository] = HOSTED.exec(shown) ?? GITHUB_DOWNLOAD.exec(shown) ?? [];
  if (!host) return { source: webLink(label, shown) };
  const page = `https://${host}/${repository}`;
  const releases = /gitlab/i.test(host) ? `${page}/-/releases` : `${page}/releases`;
  return { source: webLink(label, page), releases: webLink("Releases", releases) };
}
