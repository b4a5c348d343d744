// Which libraries the packages of an Xcode target bring in, in terms that pods can be compared with.

import { rootName } from "../manifests/pod-name.js";
import type { PackageProduct, XcodePackages } from "../manifests/xcode/packages.js";
import {
  identityOf,
  isSameRepository,
  type OwnPackages,
  packageFor,
  packageOfAnyPart,
  podsOfPackage,
  simplified,
} from "./packages.js";

export interface PodIdentity {
  /** A root name. */
  readonly name: string;
  readonly module?: string;
  /** The git URL that it is downloaded from. */
  readonly repository?: string;
}

export interface LinkedLibrary {
  /** The target's product that is the library or brings it in. */
  readonly product: PackageProduct;
  /** `dependency` is known from the table, and `pinned` only from Package.resolved. */
  readonly relation: "itself" | "dependency" | "pinned";
  isSameAs(pod: PodIdentity): boolean;
}

/** `linked` are one target's products, which come first in the answer. `pins` are those of Package.resolved. */
export function librariesLinkedBy(
  linked: readonly PackageProduct[],
  packages: XcodePackages,
  pins: readonly string[] | undefined,
  own: OwnPackages,
): LinkedLibrary[] {
  const pinned = pins && new Set(pins.map(identityOf));
  const products = linked.map((product): LinkedLibrary => ({
    product,
    relation: "itself",
    isSameAs: sameAsProduct(product, own),
  }));
  const dependencies = linked.map((product): LinkedLibrary => {
    // The table describes recent versions, and Package.resolved the one in use.
    const needed = [...neededBy(podsOf(product, own), own)].filter((name) => {
      const url = packageOfAnyPart(name, own)?.url;
      return !url || !pinned?.has(identityOf(product.url ?? "")) || pinned.has(identityOf(url));
    });
    return { product, relation: "dependency", isSameAs: ({ name }) => needed.includes(name) };
  });
  return [...products, ...dependencies, ...pinnedLibraries(linked, packages, pins ?? [], own)];
}

function sameAsProduct(product: PackageProduct, own: OwnPackages): LinkedLibrary["isSameAs"] {
  const replaced = podsOf(product, own).map(rootName);
  return (pod) => {
    const known = packageOfAnyPart(pod.name, own);
    // The table tells namesakes apart, and the libraries of one repository.
    if (known && replaced.length > 0) return replaced.includes(pod.name);
    const names = [pod.name, pod.module, ...(known?.products ?? [])];
    return (
      names.includes(product.name) ||
      (product.url !== undefined && isSameRepository(product.url, pod.repository ?? ""))
    );
  };
}

/**
 * Package.resolved lists the dependencies of all targets together. One that no known package accounts for belongs to
 * a package that the table lacks, and so to this target if it has all of those.
 */
function pinnedLibraries(
  linked: readonly PackageProduct[],
  packages: XcodePackages,
  pins: readonly string[],
  own: OwnPackages,
): LinkedLibrary[] {
  const keyOf = ({ url, name }: PackageProduct) => identityOf(url ?? name);
  const all = packages.products;
  const isUnknown = (product: PackageProduct) =>
    !product.url || podsOfPackage(keyOf(product), own).every(([pod]) => Object.hasOwn(own, pod));
  const here = linked.filter(isUnknown);
  const [product] = here;
  if (!product || all.filter(isUnknown).some((other) => !here.some((each) => keyOf(each) === keyOf(other))))
    return [];

  const direct = new Set([...all.map(keyOf), ...packages.urls.map(identityOf)]);
  const accounted = neededBy(
    [...direct].flatMap((identity) => podsOfPackage(identity, own).map(([pod]) => pod)),
    own,
  );
  return pins
    .filter((url) => !direct.has(identityOf(url)))
    .map((url) => ({
      product,
      relation: "pinned",
      isSameAs: ({ name, repository = "" }) =>
        !accounted.has(name) &&
        (simplified(name) === simplified(identityOf(url)) ||
          [repository, packageOfAnyPart(name, own)?.url ?? ""].some((each) => isSameRepository(each, url))),
    }));
}

/** The pods that the table gives this product for. */
function podsOf({ url, name }: PackageProduct, own: OwnPackages): string[] {
  const pods = url === undefined ? [] : podsOfPackage(identityOf(url), own);
  return pods.flatMap(([pod, { products }]) => (products.includes(name) ? pod : []));
}

function neededBy(pods: readonly string[], own: OwnPackages): Set<string> {
  const needsOf = (name: string) => {
    const found = packageFor(name, own);
    return typeof found === "object" ? (found.needs ?? []) : [];
  };
  const needed = new Set(pods.flatMap(needsOf));
  for (const name of needed) for (const next of needsOf(name)) needed.add(next);
  return needed;
}
