import { inlineCode, plainText } from "../../base/text/markdown.js";
import { touches } from "../../base/text/span.js";
import {
  chainsTo,
  type Lockfile,
  lockedVersion,
  lockfileAt,
  type PodMention,
} from "../../manifests/lockfile/index.js";
import { podfileOfLockfile } from "../../manifests/neighbors.js";
import type { Cursor, FeatureProvider } from "../feature.js";
import { declaringLineOf } from "./declaring-line.js";

const MAX_CHAINS = 8;

/** Explains in Podfile.lock why a pod is there, and which line asked for it. */
export const lockfileProvider: FeatureProvider = {
  kinds: ["lockfile"],

  hover(cursor) {
    const found = podAt(cursor);
    if (!found) return undefined;
    const { lockfile, name, nameSpan } = found;
    const chains = chainsTo(lockfile, name);
    const lines = chains
      .slice(0, MAX_CHAINS)
      .map((chain) => `- Podfile → ${chain.map((pod) => inlineCode(pod.name)).join(" → ")}`);
    const more = chains.length > MAX_CHAINS ? [`- and ${chains.length - MAX_CHAINS} more`] : [];
    const reason =
      chains.length > 0
        ? ["It is here through:", "", ...lines, ...more]
        : ["Nothing that is installed needs it."];
    return {
      span: nameSpan,
      markdown: [
        `**${plainText(name)}** ${plainText(lockedVersion(lockfile, name) ?? "")}`,
        "",
        ...reason,
      ].join("\n"),
    };
  },

  define(cursor) {
    const found = podAt(cursor);
    const podfile = found && podfileOfLockfile(cursor.project, cursor.path);
    const target = podfile && declaringLineOf(cursor.project, podfile, found.lockfile, found.name);
    return target && { origin: found.nameSpan, target };
  },
};

function podAt({
  project,
  path,
  offset,
}: Cursor): (Pick<PodMention, "name" | "nameSpan"> & { lockfile: Lockfile }) | undefined {
  const lockfile = lockfileAt(project, path);
  if (!lockfile) return undefined;
  const { pods, dependencies, specRepos, externalSources, checkoutOptions, specChecksums } = lockfile;
  const mentions = [
    ...pods.values(),
    ...[...pods.values()].flatMap((pod) => pod.dependencies),
    ...dependencies,
  ];
  const keys = [...specRepos, ...externalSources, ...checkoutOptions, ...specChecksums].map(
    ([name, { nameSpan }]) => ({ name, nameSpan }),
  );
  const found = [...mentions, ...keys].find(({ nameSpan }) => touches(nameSpan, offset));
  return found && { lockfile, name: found.name, nameSpan: found.nameSpan };
}
