import { DOWNLOAD_KEYS } from "../downloads.js";
import { guide, linked } from "../entries.js";
import type { Option } from "../types.js";

const GIT = ":git => 'https://github.com/example/DesignKit.git'";
const SVN = ":svn => 'https://svn.example.com/designkit'";
const HTTP = ":http => 'https://example.com/DesignKit-2.4.0.zip'";

/**
 * These are the keys that the linter knows, and how they differ from those of a `pod` line. The downloader knows
 * more.
 */
const IN_PODSPECS: Readonly<Record<string, Partial<Option> & { readonly entries: string }>> = {
  git: {
    summary: "The Git repository that holds the pod's code.",
    details:
      "Add a `:tag`. For a public pod, use an `https` URL that ends in `.git`, so that anyone can clone it.",
    entries: `${GIT}, :tag => s.version.to_s`,
    companions: ["tag", "branch", "commit", "submodules"],
  },
  svn: {
    summary: "The Subversion repository that holds the pod's code.",
    entries: `${SVN}, :tag => s.version.to_s`,
    companions: ["folder", "tag", "revision"],
  },
  hg: {
    summary: "The Mercurial repository that holds the pod's code.",
    details: "Everyone who installs the pod needs `hg`.",
    entries: ":hg => 'https://hg.example.com/designkit', :revision => s.version.to_s",
    companions: ["revision"],
  },
  http: {
    summary: "The URL of an archive with the pod's files, which is how binary SDKs usually ship.",
    details: "Use `https`, and add `:sha256` so that a swapped file is noticed.",
    entries: HTTP,
    companions: ["flatten", "type", "sha256", "sha1", "headers"],
  },
  tag: {
    details: "The linter wants it to contain the version. Push the tag before you publish.",
    entries: `${GIT}, :tag => "v#{s.version}"`,
  },
  branch: {
    details:
      "A branch moves, so one version of the pod would mean different code over time. Publish with `:tag`.",
    entries: `${GIT}, :branch => 'main'`,
  },
  commit: {
    details: "It may not be `HEAD`. For a public pod, the linter still asks for a `:tag`.",
    entries: `${GIT}, :commit => '4f2a9c1'`,
  },
  submodules: { entries: `${GIT}, :tag => s.version.to_s, :submodules => true` },
  folder: { entries: `${SVN}, :folder => 'trunk'` },
  revision: { entries: `${SVN}, :revision => '1842'` },
  flatten: { entries: `${HTTP}, :flatten => true` },
  type: { entries: ":http => 'https://example.com/download?id=24', :type => 'zip'" },
  sha256: { entries: ":http => archive_url, :sha256 => checksum" },
  sha1: { entries: ":http => archive_url, :sha1 => checksum" },
  headers: {
    details: "They are published with the podspec, so never put a secret here.",
    entries: ":http => archive_url, :headers => ['Accept: application/octet-stream']",
  },
};

export const SOURCE_KEYS: readonly Option[] = DOWNLOAD_KEYS.flatMap((key) => {
  const differences = IN_PODSPECS[key.name];
  if (!differences) return [];
  const { entries, ...fields } = differences;
  return linked(guide("podspec", "source"), { ...key, ...fields, example: `s.source = { ${entries} }` });
});
