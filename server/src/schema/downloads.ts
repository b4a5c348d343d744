// These keys say where code is downloaded from. A `pod` line and a podspec's `source` have them in common.

import { choicesOf } from "./entries.js";
import type { Option } from "./types.js";

const ARCHIVE_COMPANIONS = ["type", "flatten", "sha1", "sha256", "headers"];

export const DOWNLOAD_KEYS: readonly Option[] = [
  {
    name: "git",
    summary: "Takes the pod from a Git repository, such as a fork or a fix that is not released yet.",
    details:
      "The podspec must lie at the top of the repository. Podfile.lock records the commit, so the pod only moves with `pod update`. A version requirement cannot stand beside it: use `:tag`.",
    example: "pod 'Alamofire', :git => 'https://github.com/Alamofire/Alamofire.git', :tag => '5.9.1'",
    types: ["string"],
    meaning: "url",
    companions: ["branch", "tag", "commit", "submodules"],
  },
  {
    name: "hg",
    summary: "Takes the pod from a Mercurial repository.",
    details: "`hg` must be installed. `:revision` wins over `:tag`, and `:tag` over `:branch`.",
    example: "pod 'Charts', :hg => 'https://hg.example.com/charts', :revision => '4f2a9c1'",
    types: ["string"],
    meaning: "url",
    companions: ["revision", "tag", "branch"],
  },
  {
    name: "svn",
    summary: "Takes the pod from a Subversion repository.",
    details: "`svn` must be installed; Xcode no longer ships it.",
    example: "pod 'Charts', :svn => 'https://svn.example.com/charts', :tag => '2.1.0'",
    types: ["string"],
    meaning: "url",
    companions: ["revision", "tag", "folder", "externals", "checkout"],
  },
  {
    name: "http",
    summary: "Downloads the pod as an archive, which is how binary SDKs usually ship.",
    details: "The archive must contain the podspec. Add `:sha256`, so that a swapped file is noticed.",
    example: "pod 'PaymentsSDK', :http => 'https://example.com/PaymentsSDK-3.2.0.zip'",
    types: ["string"],
    meaning: "url",
    companions: ARCHIVE_COMPANIONS,
  },
  {
    name: "scp",
    summary: "Copies the pod as an archive over SSH.",
    details: "Everyone who installs it, CI included, needs SSH access to the host.",
    example: "pod 'PaymentsSDK', :scp => 'scp://files.example.com/PaymentsSDK-3.2.0.zip'",
    types: ["string"],
    meaning: "url",
    companions: ARCHIVE_COMPANIONS,
  },
  {
    name: "branch",
    summary: "The branch whose newest commit is used.",
    details:
      "A branch moves, so two people can get different code unless Podfile.lock is committed. A Git branch that exists wins over `:tag` and `:commit`.",
    example: "pod 'Alamofire', :git => 'https://github.com/Alamofire/Alamofire.git', :branch => 'master'",
    types: ["string"],
  },
  {
    name: "tag",
    summary: "The tag to check out: the usual way to name a release.",
    details: "Write it exactly as the repository does, with the leading `v` if it has one.",
    example: "pod 'Alamofire', :git => 'https://github.com/Alamofire/Alamofire.git', :tag => '5.9.1'",
    types: ["string"],
  },
  {
    name: "commit",
    summary: "The exact Git commit to check out.",
    details: "Unlike a branch or a tag, it can never move. It wins over `:tag`.",
    example: "pod 'Alamofire', :git => 'https://github.com/Alamofire/Alamofire.git', :commit => 'f455c29'",
    types: ["string"],
  },
  {
    name: "submodules",
    summary: "Also checks out the repository's Git submodules.",
    details: "Without it, their folders stay empty and the build misses files.",
    example: "pod 'Codec', :git => 'https://github.com/example/Codec.git', :submodules => true",
    types: ["boolean"],
    default: "false",
  },
  {
    name: "revision",
    summary: "The Mercurial or Subversion revision to fetch.",
    example: "pod 'Charts', :svn => 'https://svn.example.com/charts', :revision => '1842'",
    types: ["string"],
  },
  {
    name: "folder",
    summary: "The folder of the Subversion repository that holds the pod.",
    example: "pod 'Charts', :svn => 'https://svn.example.com/charts', :folder => 'trunk'",
    types: ["string"],
  },
  {
    name: "externals",
    summary: "Whether Subversion also fetches the repository's `svn:externals`.",
    example: "pod 'Charts', :svn => 'https://svn.example.com/charts', :externals => false",
    types: ["boolean"],
    default: "true",
  },
  {
    name: "checkout",
    summary: "Makes a Subversion working copy instead of a plain export.",
    example: "pod 'Charts', :svn => 'https://svn.example.com/charts', :checkout => true",
    types: ["boolean"],
    default: "false",
  },
  {
    name: "type",
    summary: "The archive's format.",
    details: "You only need it when the URL does not end in the format's usual extension.",
    example: "pod 'PaymentsSDK', :http => 'https://example.com/download?id=32', :type => 'zip'",
    types: ["string"],
    choices: choicesOf({
      zip: "A ZIP archive.",
      tgz: "A tar archive compressed with gzip (`.tar.gz`).",
      tar: "A tar archive without compression.",
      tbz: "A tar archive compressed with bzip2 (`.tar.bz2`).",
      txz: "A tar archive compressed with xz (`.tar.xz`).",
      dmg: "A macOS disk image.",
    }),
  },
  {
    name: "flatten",
    summary: "When the archive holds one top folder, makes that folder's contents the pod's root.",
    details: "It is on for tar archives and off for the others. File patterns start from the resulting root.",
    example: "pod 'PaymentsSDK', :http => 'https://example.com/PaymentsSDK-3.2.0.zip', :flatten => true",
    types: ["boolean"],
  },
  {
    name: "sha1",
    summary: "The archive's SHA-1 checksum; the install stops if the download differs.",
    details: "Prefer `:sha256`, which wins when both are given.",
    example: "pod 'PaymentsSDK', :http => archive_url, :sha1 => '7e21857fe11a511f472cfd7cfa2d979bd7ab7d96'",
    types: ["string"],
  },
  {
    name: "sha256",
    summary: "The archive's SHA-256 checksum; the install stops if the download differs.",
    details: "`shasum -a 256 FILE` prints it. It changes with every release.",
    example: "pod 'PaymentsSDK', :http => archive_url, :sha256 => File.read('PaymentsSDK.sha256').strip",
    types: ["string"],
  },
  {
    name: "headers",
    summary: "HTTP headers to send with the download, each as `'Name: value'`.",
    details: "They are copied into Podfile.lock, so a secret written here ends up there too.",
    example: "pod 'PaymentsSDK', :http => archive_url, :headers => ['Accept: application/octet-stream']",
    since: "1.8",
    types: ["array"],
  },
];

/** These are the keys that say where a download comes from, such as `git` and `http`. */
export const DOWNLOADERS: ReadonlySet<string> = new Set(
  DOWNLOAD_KEYS.filter(({ companions }) => companions).map(({ name }) => name),
);
