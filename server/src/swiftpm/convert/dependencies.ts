// The other pods that a part needs, as products of packages.

import { dirname, join, relative } from "pathe";
import { resolve } from "../../base/paths.js";
import { isFile } from "../../base/query/project.js";
import { rootName } from "../../manifests/pod-name.js";
import { podspecUnder } from "../../manifests/podfile/local-podspecs.js";
import { asText, entryOf } from "../../manifests/specification/json.js";
import { localProducts } from "../local-package.js";
import {
  isSameRepository,
  type KnownPackage,
  packageFor,
  packageOfAnyPart,
  repositoryName,
} from "../packages.js";
import { isOlder } from "../requirement.js";
import { nearestLockfile, type Need, requirementOn } from "./dependency-versions.js";
import type { Library } from "./library.js";
import type { Subject } from "./notes.js";
import type { PackageDependency, TargetDependency } from "./package.js";
import { collect, type Part } from "./part.js";
import type { PodFiles } from "./pod-files.js";
import { importsOf } from "./source-text.js";

const REACT_NATIVE = /^(React(-|Common|Codegen|$)|RCT(-|Required|TypeSafety)|Yoga$|hermes-engine$)/;

/** Collects the package's dependencies while its targets are made. */
export class Dependencies {
  private readonly remote = new Map<string, { found: KnownPackage; needs: Need[] }>();
  private readonly local = new Map<string, PackageDependency>();

  constructor(private readonly library: Library) {}

  productsFor(part: Part, { sources, headers }: PodFiles): TargetDependency[] {
    const { root, notes } = this.library;
    const products = collect(part, ({ spec, platform }) =>
      spec.dependencies(platform).flatMap(({ name, requirements, configurations }) => {
        if (rootName(name) === root.name) return [];
        const subject: Subject = [spec, "dependencies", name];
        if (configurations)
          notes.todo(
            subject,
            `A package links ${name} in every build configuration. Guard its use with #if.`,
          );
        return this.productsOf({ name, requirements, subject }, [...sources, ...headers]);
      }),
    );
    return products.map(({ item, platforms }) => ({ ...item, platforms }));
  }

  packages(): PackageDependency[] {
    const remote = [...this.remote].map(([url, { found, needs }]) => ({
      url,
      requirement: requirementOn(this.library, found, needs),
    }));
    return [...this.local.values(), ...remote];
  }

  /** `users` are the files that may import the pod. */
  private productsOf(need: Need, users: readonly string[]): TargetDependency[] {
    const { library } = this;
    const { name, subject } = need;
    if (library.plugin === "flutter" && /^Flutter(MacOS)?$/.test(name))
      return this.addLocal("FlutterFramework", "../FlutterFramework", "FlutterFramework");

    const folder = localFolderOf(library, rootName(name));
    if (folder && folder !== library.podspec.directory) return this.localPod(need, folder);
    const found = packageFor(name, library.project.settings(library.podspec.path).packages);
    if (folder || (typeof found === "object" && isOwnRepository(library, found.url)))
      return this.leaveOut(
        need,
        "it is in this repository, which can hold only one package. Convert its podspec too, and copy its target into this manifest.",
      );
    if (typeof found !== "object" || found.products.length === 0 || found.versions === "unusable")
      return this.leaveOut(need, whyUnusable(library, name, found));

    const { module } = found;
    if (module && !users.some((path) => importsOf(library, path).includes(module)))
      library.notes.todo(
        subject,
        `As a package, ${name} is the module ${module}. Import that under #if SWIFT_PACKAGE.`,
      );
    const { needs = [], found: earlier = found } = this.remote.get(found.url) ?? {};
    const latest = isOlder(earlier.since ?? "0", found.since) ? found : earlier;
    this.remote.set(found.url, { found: latest, needs: [...needs, need] });
    // Capacitor's pod brings CapacitorCordova along, but its product does not.
    const products = name === "Capacitor" ? [...found.products, "Cordova"] : found.products;
    return products.map((product) => ({ name: product, package: repositoryName(found.url) }));
  }

  private localPod({ name, subject }: Need, folder: string): TargetDependency[] {
    const { project, packageRoot, notes } = this.library;
    const [pod, path] = [rootName(name), relative(packageRoot, folder)];
    if (!isFile(project, join(folder, "Package.swift")))
      notes.todo(
        subject,
        `${path} has no Package.swift yet. Run podls convert on the podspec of ${pod} too.`,
      );
    return this.addLocal(pod, path, localProducts(project, folder, pod)[0] ?? pod);
  }

  private leaveOut({ name, subject }: Need, reason: string): TargetDependency[] {
    this.library.notes.todo(subject, `The package lacks the dependency ${name}: ${reason}`);
    return [];
  }

  private addLocal(name: string, path: string, product: string): TargetDependency[] {
    this.local.set(path, { name, path });
    return [{ name: product, package: name }];
  }
}

function whyUnusable(
  { project, podspec, plugin }: Library,
  name: string,
  found: KnownPackage | "none" | undefined,
): string {
  if (REACT_NATIVE.test(name))
    return "it is part of React Native. Take it from the manifest that npx react-native spm scaffolds for this library.";
  if (found === "none") return "its authors offer no package. Replace it, or convert a fork of it.";
  if (found?.versions === "unusable") return `add ${found.url} by hand. ${found.note}`;
  if (found) return `${found.url} has no product for it. Depend on a product that includes it.`;
  const lead = packageOfAnyPart(name, project.settings(podspec.path).packages);
  if (lead) return `podls does not know which product of ${lead.url} holds it. Add that by hand.`;
  if (plugin === "flutter" && /^[a-z\d_]+$/.test(name))
    return `if it is a Flutter plugin, add .package(name: "${name}", path: "../${name}") by hand.`;
  return "podls knows no package for it. Name one in the packages setting, or add it by hand.";
}

/** Where another local pod lies: by the app's lockfile, or else beside this one. */
function localFolderOf(library: Library, pod: string): string | undefined {
  const { project, podspec, plugin } = library;
  if (plugin || REACT_NATIVE.test(pod)) return undefined;
  const lockfile = nearestLockfile(library);
  const locked = lockfile?.externalSources.get(pod)?.value.get("path")?.text;
  // A folder beside the library may as well be an unrelated checkout of a published pod.
  const isPublished = packageFor(pod, {}) !== undefined;
  const candidates = [
    ...(lockfile && locked ? [resolve(dirname(lockfile.path), locked)] : []),
    podspec.directory,
    ...(isPublished ? [] : [join(dirname(podspec.directory), pod)]),
  ];
  const found = candidates
    .map((path) => podspecUnder(project, path, pod, "path"))
    .find(({ exists }) => exists);
  return found && dirname(found.path);
}

function isOwnRepository({ root }: Library, url: string): boolean {
  return isSameRepository(asText(entryOf(root.json.source, "git")) ?? "", url);
}
