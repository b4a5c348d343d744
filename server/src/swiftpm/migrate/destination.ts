// Where one pod can go. A package counts only if the table, the settings or a manifest on disk shows it.

import { dirname, join } from "pathe";
import { isFile, type Project } from "../../base/query/project.js";
import { displayUrl } from "../../catalog/index.js";
import { dependenciesOf, type Lockfile } from "../../manifests/lockfile/index.js";
import { rootName } from "../../manifests/pod-name.js";
import { podspecUnder } from "../../manifests/podfile/local-podspecs.js";
import { localProducts } from "../local-package.js";
import {
  isPublicRepo,
  isSameRepository,
  type KnownPackage,
  type OwnPackages,
  packageFor,
  packageOfAnyPart,
} from "../packages.js";
import {
  allowsFrom,
  isOlder,
  type PackageRequirement,
  semanticVersion,
  translateRequirements,
} from "../requirement.js";
import { localFolderOf, manifestFolders } from "./framework.js";
import type { Destination, Request } from "./plan.js";

export interface Sources {
  readonly project: Project;
  readonly lockfile: Lockfile;
  readonly own: OwnPackages;
  /** The git URL in a pod's published podspec, if that is on disk. */
  repositoryOf(request: Request): string | undefined;
}

export function destinationOf(sources: Sources, request: Request): Destination {
  const { project, lockfile, own } = sources;
  const root = rootName(request.name);
  const isOwn = [request.name, root, ...request.specs].some((name) => Object.hasOwn(own, name));
  const folder = isOwn ? undefined : localFolderOf(project, lockfile, root);
  const source = lockfile.externalSources.get(root)?.value;
  if (request.role === "framework") return { status: "local", products: [], notes: [] };
  if (folder && (source?.has("path") || request.role === "library"))
    return localDestination(project, folder, request);

  const found = request.specs.map((name) => packagesOf(sources, name));
  const known = found.every((each) => each !== undefined) ? found.flat() : [];
  const packages = known.filter((each) => each !== "none");
  const git = source?.get("git")?.text;
  const repo = lockfile.specRepos.get(root)?.value.text;
  // A fork or a private pod may share its name with a public one.
  const isThePublicPod = source
    ? packages.some(({ url }) => isSameRepository(url, git ?? ""))
    : !repo || isPublicRepo(repo);
  if (known.length > 0 && (isOwn || isThePublicPod)) {
    if (packages.length < known.length) return { status: "no-package", products: [], notes: [] };
    return packageDestination(request, packages, gitRequirement(lockfile, root));
  }
  return downloadedDestination(sources, request, git ?? sources.repositoryOf(request));
}

/** A name without a row of its own stands for its default subspecs, or is among those of its pod. */
function packagesOf(
  sources: Sources,
  name: string,
  seen = new Set([name]),
): (KnownPackage | "none")[] | undefined {
  const { lockfile, own } = sources;
  const found = packageFor(name, own);
  if (found) return [found];
  const locked = lockfile.pods.get(name);
  const parts = (locked ? dependenciesOf(lockfile, locked) : []).filter((each) =>
    each.name.startsWith(`${name}/`),
  );
  const ofParts = parts.map((each) =>
    seen.has(each.name) ? [] : packagesOf(sources, each.name, seen.add(each.name)),
  );
  return parts.length > 0 && ofParts.every((each) => each !== undefined) ? ofParts.flat() : undefined;
}

function packageDestination(
  request: Request,
  packages: readonly KnownPackage[],
  fromGit: PackageRequirement | undefined,
): Destination {
  const first = packages.reduce((a, b) => (isOlder(a.since ?? "0", b.since) ? b : a));
  const { url, since, versions, isPlugin } = first;
  const products = [...new Set(packages.flatMap((each) => each.products))];
  const notes = [...new Set(packages.flatMap(({ note }) => note ?? []))];
  if (products.length === 0) return { status: "no-package", url, products, notes };

  const plain = (text: string) => (versions === "without-suffix" ? text.replace(/-beta$/, "") : text);
  const [version, requirements] = [
    request.version && plain(request.version),
    request.requirements.map(plain),
  ];
  const imports = packages.flatMap(({ module }) => module ?? []);
  const common = { url, products, imports, isPlugin, notes };
  if (since && (version ? isOlder(version, since) : !allowsFrom(requirements, since)))
    return {
      ...common,
      status: "upgrade-first",
      upgradeTo: since,
      requirement: { kind: "from", version: since },
    };
  const hasOwnVersions = versions === "unrelated" || versions === "unusable";
  return {
    ...common,
    status: "ready",
    requirement: fromGit ?? (hasOwnVersions ? undefined : versionRequirement(requirements, version)),
  };
}

function localDestination(project: Project, folder: string, request: Request): Destination {
  const root = rootName(request.name);
  const path = manifestFolders(project, folder, request).find((each) =>
    isFile(project, join(each, "Package.swift")),
  );
  if (path) return { status: "ready", path, products: localProducts(project, path, root), notes: [] };
  const podspec = podspecUnder(project, folder, root, "path");
  return { status: "local", path: podspec.exists ? podspec.path : undefined, products: [], notes: [] };
}

/** CocoaPods usually deletes a download's Package.swift, but where it is left it shows that this version has one. */
function downloadedDestination(
  { project, lockfile, own }: Sources,
  request: Request,
  repository: string | undefined,
): Destination {
  const root = rootName(request.name);
  const folder = join(dirname(lockfile.path), "Pods", root);
  const url = repository?.includes("://") ? displayUrl(repository) : repository;
  if (url && isFile(project, join(folder, "Package.swift"))) {
    const requirement =
      gitRequirement(lockfile, root) ?? versionRequirement(request.requirements, request.version);
    const notes = [`Pods/${root} has a Package.swift.`];
    return { status: "ready", url, products: localProducts(project, folder, root), requirement, notes };
  }
  const related = packageOfAnyPart(request.name, own)?.url;
  const isPublished =
    !lockfile.externalSources.has(root) && isPublicRepo(lockfile.specRepos.get(root)?.value.text ?? "trunk");
  if (related && isPublished)
    return {
      status: "unknown",
      products: [],
      lead: related,
      notes: [`${root} has a package, but podls does not know which product holds this part.`],
    };
  const notes = related ? [`It may be a fork of the public ${root}, which has a package.`] : [];
  return { status: "unknown", products: [], lead: url ?? related, notes };
}

function versionRequirement(
  texts: readonly string[],
  locked: string | undefined,
): PackageRequirement | undefined {
  const version = semanticVersion(locked ?? "");
  return translateRequirements(texts, version) ?? (version ? { kind: "from", version } : undefined);
}

function gitRequirement(
  { externalSources, checkoutOptions }: Lockfile,
  root: string,
): PackageRequirement | undefined {
  const option = (key: string) => externalSources.get(root)?.value.get(key)?.text;
  const version = /^v?\d+\.\d+/.test(option("tag") ?? "") ? semanticVersion(option("tag") ?? "") : undefined;
  if (version) return { kind: "exact", version };
  const branch = option("branch");
  if (branch && !option("commit")) return { kind: "branch", name: branch };
  const commit = option("commit") ?? checkoutOptions.get(root)?.value.get("commit")?.text;
  return commit ? { kind: "revision", name: commit } : undefined;
}
