// Finds pods by a part of their name, with the one that is most likely meant first.

import { once } from "../../base/memo.js";
import type { Catalog } from "../../catalog/index.js";
import { isPublicRepo } from "../../swiftpm/packages.js";
import { PACKAGES } from "../../swiftpm/table.js";
import { PODS_BY_USERS } from "./popular-pods.js";

const MAX_NAMES = 100;
/** Each popular pod costs a search of all published names. */
const MAX_POPULAR = 20;

/** These say how a name matches what is typed, and lower is closer. */
const MATCH = { whole: 0, start: 1, part: 2, scattered: 3, none: 4 };

/**
 * Among names that match equally well, the project's `own` come first, then popular pods, then those with the
 * most releases. Only indexes that are already on disk are used to count releases.
 */
export function searchPods(catalog: Catalog, typed: string, own: ReadonlySet<string>): string[] {
  const wanted = typed.toLowerCase();
  const names = catalog.names();
  // Until the list of all names has arrived, the popular ones can be taken on trust.
  const trustsPopular = !names.complete && catalog.statuses().some(({ url }) => isPublicRepo(url));
  const popular = closest(popularity().keys(), wanted, MAX_POPULAR).filter(
    (name) => trustsPopular || names.has(name),
  );
  const others = typed === "" ? [] : names.matching(typed, MAX_NAMES);
  const versionsOf = catalog.versionsOnDisk();

  return [...new Set([...closest(own, wanted, MAX_NAMES), ...popular, ...others])]
    .map((name) => ({
      name,
      match: matchOf(wanted, name),
      isOwn: own.has(name),
      users: popularity().get(name) ?? 0,
      releases: versionsOf(name).length,
    }))
    .sort(
      (a, b) =>
        a.match - b.match ||
        Number(b.isOwn) - Number(a.isOwn) ||
        b.users - a.users ||
        b.releases - a.releases ||
        a.name.length - b.name.length,
    )
    .slice(0, MAX_NAMES)
    .map(({ name }) => name);
}

/** Maps pods to their number of users, most used first. The table of Swift packages counts as one user. */
const popularity = once(() => {
  const users = new Map(
    Object.entries(PODS_BY_USERS).flatMap(([count, names]) =>
      names
        .trim()
        .split(/\s+/)
        .map((name) => [name, Number(count)] as const),
    ),
  );
  for (const name of Object.values(PACKAGES).flatMap((pods) => Object.keys(pods))) {
    if (!name.includes("/")) users.set(name, (users.get(name) ?? 0) + 1);
  }
  return new Map([...users].sort(([, a], [, b]) => b - a));
});

function closest(names: Iterable<string>, wanted: string, limit: number): string[] {
  const groups = Array.from({ length: MATCH.none }, (): string[] => []);
  for (const name of names) groups[matchOf(wanted, name)]?.push(name);
  return groups.flat().slice(0, limit);
}

/** `wanted` is in lowercase. */
function matchOf(wanted: string, name: string): number {
  const offered = name.toLowerCase();
  if (offered === wanted) return MATCH.whole;
  if (offered.startsWith(wanted)) return MATCH.start;
  if (offered.includes(wanted)) return MATCH.part;
  let position = 0;
  for (const letter of wanted) {
    position = offered.indexOf(letter, position) + 1;
    if (position === 0) return MATCH.none;
  }
  return MATCH.scattered;
}
