// Where a pod goes on: the table's answer, or that of the team's `packages` setting.

import { once } from "../base/memo.js";
import type { Settings } from "../base/settings/settings.js";
import { rootName } from "../manifests/pod-name.js";
import { compareNumbers, parseVersion } from "../versions/version.js";
import { LAST_RELEASES, PACKAGES, type Row, WITHOUT_PACKAGE } from "./table.js";

export type OwnPackages = Settings["packages"];

export interface KnownPackage extends Omit<Row, "product" | "aliases" | "subspecs"> {
  readonly url: string;
  /** Empty if the pod comes with other products of the package. */
  readonly products: readonly string[];
  readonly lastRelease?: LastRelease;
}

export interface LastRelease {
  readonly vendor: string;
  readonly version: string;
}

/** The package that replaces a pod or subspec; `none` if there is surely none, and undefined if that is unknown. */
export function packageFor(name: string, own: OwnPackages): KnownPackage | "none" | undefined {
  const ownName = [name, rootName(name)].find((each) => Object.hasOwn(own, each));
  if (ownName !== undefined) return fromSetting(ownName, own);
  return WITHOUT_PACKAGE.includes(rootName(name)) ? "none" : packagesByPod().get(name);
}

/** The package of any part of the pod, for a subspec whose own product is unknown. */
export function packageOfAnyPart(name: string, own: OwnPackages): KnownPackage | undefined {
  const found = packageFor(name, own) ?? packageFor(rootName(name), own);
  if (found) return found === "none" ? undefined : found;
  return [...packagesByPod()].find(([pod]) => rootName(pod) === rootName(name))?.[1];
}

/** The pods that a package replaces, each with its products. */
export function podsOfPackage(identity: string, own: OwnPackages): [pod: string, KnownPackage][] {
  const names = new Set([...Object.keys(own), ...packagesByPod().keys()]);
  return [...names].flatMap((name): [string, KnownPackage][] => {
    const found = packageFor(name, own);
    return typeof found === "object" && identityOf(found.url) === identity ? [[name, found]] : [];
  });
}

/** The vendor's last release as a pod, if `version` is it. A later one shows that the vendor publishes elsewhere. */
export function lastReleaseReached(found: KnownPackage, version: string): LastRelease | undefined {
  const [last, reached] = [found.lastRelease?.version, version].map((text) => parseVersion(text ?? "?"));
  if (!last || !reached) return undefined;
  const series = { ...reached, numbers: reached.numbers.slice(0, last.numbers.length) };
  return compareNumbers(series, last) === 0 ? found.lastRelease : undefined;
}

/** What SwiftPM tells packages apart by. A fork has the identity of its original. */
export function identityOf(location: string): string {
  return repositoryName(location).toLowerCase();
}

export function repositoryName(location: string): string {
  return (location.split(/[/:]/).findLast(Boolean) ?? "").replace(/\.git$/i, "");
}

/** A name without letter case and punctuation, in which pods, repositories and products often differ. */
export function simplified(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, "");
}

/** Compares two git addresses, whatever their scheme, user and letter case. */
export function isSameRepository(a: string, b: string): boolean {
  const normalized = (url: string) =>
    url
      .toLowerCase()
      .replace(/^([a-z+]+:\/\/)?([^/@]*@)?|(\.git)?\/?$/g, "")
      .replace(":", "/");
  return normalized(a) === normalized(b);
}

/** The public index, or a mirror of it. A pod from another repo may be unrelated to its public namesake. */
export function isPublicRepo(repo: string): boolean {
  return /^(trunk|master)$|cocoapods\/specs|cdn\.cocoapods\.org/i.test(repo);
}

function fromSetting(name: string, own: OwnPackages): KnownPackage | "none" {
  const { url, products, lastPodVersion, ...rest } = own[name] ?? {};
  if (!url) return "none";
  const vendor = rootName(name);
  const lastRelease = lastPodVersion ? { vendor, version: lastPodVersion } : undefined;
  return { ...rest, url, products: products ?? [vendor], lastRelease };
}

const packagesByPod = once(() => {
  const byPod = new Map<string, KnownPackage>();
  for (const [repository, rows] of Object.entries(PACKAGES)) {
    for (const [pod, { product = pod, aliases = [], subspecs = [], ...rest }] of Object.entries(rows)) {
      const found = {
        ...rest,
        url: `https://github.com/${repository}.git`,
        products: product === null ? [] : [product],
        lastRelease: LAST_RELEASES[repository],
      };
      for (const name of [pod, ...aliases, ...subspecs.map((each) => `${pod}/${each}`)])
        byPod.set(name, found);
    }
  }
  return byPod;
});
