// Pods in the terms of the npm and pub packages that bring them.

import { join } from "pathe";
import { isFile } from "../base/query/project.js";
import { listOf } from "../base/text/words.js";
import {
  dependencyNames,
  findPackage,
  manifestOf,
  type Package,
  packageFolderAbove,
  requiredPeers,
} from "../frameworks/packages.js";
import { rootName } from "../manifests/pod-name.js";
import type { InstallRequest } from "./requested-pods.js";
import type { Conflict } from "./resolver/index.js";

const MAX_NAMED = 4;

/** As "react-native-svg (RNSVG)", or the pod's name alone where that says it all. */
export function describeLibrary(pod: string, source: Package | undefined): string {
  return source && source.name !== pod ? `${source.name} (${pod})` : pod;
}

/** The packages whose pods the conflict's chains start from. */
export function packagesBehind({ followed }: InstallRequest, { chains }: Conflict): Map<string, Package> {
  const pods = chains.map(({ dependency }) => rootName(dependency.name));
  return new Map(
    pods.flatMap((pod) => {
      const source = followed?.podspecs.get(pod)?.package;
      return source ? [[pod, source] as const] : [];
    }),
  );
}

/** Sentences, each with a space before it, that name the packages behind a conflict and any that is missing. */
export function describePackages(request: InstallRequest, conflict: Conflict): string {
  const packages = [...packagesBehind(request, conflict)].slice(0, MAX_NAMED);
  const origins = packages.flatMap(([pod, { manager, name }]) =>
    name === pod ? [] : ` ${pod} comes from the ${manager} package ${name}.`,
  );
  const [pod = "", source] = packages[0] ?? [];
  // As react-native-worklets is to RNWorklets.
  const isNamedAlike = (peer: string) => conflict.pod.toLowerCase().includes(peer.replace(/^.*[-/]/, ""));
  const peers =
    conflict.kind === "no-such-pod" && source?.manager === "npm"
      ? missingPeersOf(request, pod).filter(isNamedAlike)
      : [];
  const advice = ` ${source?.name} needs ${listOf(peers)}, which ${peers.length > 1 ? "are" : "is"} not installed. Run npm install ${peers.join(" ")}.`;
  return origins.join("") + (peers.length > 0 ? advice : describeUnlinkedPeer(request, conflict));
}

/** npm installs a library's peers by itself, but autolinking takes only what the app's package.json lists. */
function describeUnlinkedPeer({ followed }: InstallRequest, { kind, pod }: Conflict): string {
  if (kind !== "no-such-pod" || !followed) return "";
  const { files, podfile, podspecs } = followed;
  const app = packageFolderAbove(files, podfile.directory);
  if (!app) return "";
  const listed = dependencyNames(manifestOf(files, app), "dependencies", "devDependencies");
  const peer = [...podspecs.values()]
    .flatMap(({ directory }) => packageFolderAbove(files, directory) ?? [])
    .flatMap((folder) => dependencyNames(manifestOf(files, folder), "peerDependencies"))
    .find((name) => {
      const folder = listed.includes(name) ? undefined : findPackage(files, app, name);
      return folder !== undefined && isFile(files, join(folder, `${pod}.podspec`));
    });
  return peer
    ? ` ${peer} has that pod, but is linked only if package.json lists it. Run npm install ${peer}.`
    : "";
}

/** The peers that the package of a pod asks for, and that the app lacks. */
function missingPeersOf({ followed }: InstallRequest, pod: string): string[] {
  const podspec = followed?.podspecs.get(pod);
  const folder = followed && podspec && packageFolderAbove(followed.files, podspec.directory);
  if (!followed || !folder) return [];
  const { files } = followed;
  return requiredPeers(manifestOf(files, folder)).filter((name) => !findPackage(files, folder, name));
}
