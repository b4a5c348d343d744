// The code actions that change requirements. Each is offered only once the manifest has resolved with it.

import { touches } from "../../base/text/span.js";
import { listOf } from "../../base/text/words.js";
import { resolutionWith, resolvableSubset } from "../../install/trials.js";
import { isNewer, podVersionsAt } from "../../install/updates.js";
import { type SpecRepoDependency, specRepoDependenciesAt } from "../../published/dependencies.js";
import { pessimisticOf } from "../../versions/requirement.js";
import type { Version } from "../../versions/version.js";
import type { OpenFile, Refactoring } from "../feature.js";
import { type RequirementEdit, requirementEdits } from "./requirement-edits.js";

const MAX_NAMED = 3;

interface Move {
  /** Returns the requirement that the line should have, if the move applies to it. */
  to(use: SpecRepoDependency, file: OpenFile): string | undefined;
  one(pod: string, requirement: string): string;
  readonly all?: string;
}

const MOVES: readonly Move[] = [
  {
    to: (use) => upgradedRequirement(use, use.latest),
    one: (pod, requirement) => `Upgrade ${pod} to ${requirement}, the latest`,
    all: "Upgrade all pods to the latest",
  },
  {
    to: (use) => upgradedRequirement(use, newestOfMajorVersion(use)),
    one: (pod, requirement) => `Upgrade ${pod} to ${requirement}, within its major version`,
    all: "Upgrade all pods within their major versions",
  },
  {
    to: (use, { project, path }) =>
      use.pod && upgradedRequirement(use, podVersionsAt(project, path).get(use.root)?.resolvable),
    one: (pod, requirement) => `Upgrade ${pod} to ${requirement}, the newest that fits`,
  },
  {
    to: ({ versionStatus, pod }) => pod && versionStatus.locked?.text,
    one: (pod, requirement) => `Pin ${pod} to ${requirement}, the locked version`,
    all: "Pin all pods to their locked versions",
  },
];

/** For the pod at the offset, on all its lines, and for all pods. What is still being verified is left out. */
export function upgradesAt(file: OpenFile, offset: number): Refactoring[] {
  const uses = specRepoDependenciesAt(file.project, file.path).filter(
    ({ statement }) => statement.reach === "taken",
  );
  const here = podLineAt(file, offset);
  if (!here) return [];
  const distinct = MOVES.filter(
    (move) => move === MOVES.find((other) => other.to(here, file) === move.to(here, file)),
  );
  const hasOthers = uses.some(({ root }) => root !== here.root);
  return [
    ...distinct.flatMap((move) => upgradeOne(file, uses, here, move)),
    ...(hasOthers ? MOVES.flatMap((move) => upgradeAll(file, uses, move)) : []),
  ];
}

/** The line at the offset that names a published pod, if it runs. */
export function podLineAt({ project, path }: OpenFile, offset: number): SpecRepoDependency | undefined {
  return specRepoDependenciesAt(project, path).find(
    ({ statement: { node, reach } }) => reach === "taken" && node && touches(node, offset),
  );
}

function upgradeOne(
  file: OpenFile,
  uses: readonly SpecRepoDependency[],
  here: SpecRepoDependency,
  move: Move,
): Refactoring[] {
  const to = move.to(here, file);
  const [edit] = requirementEdits(file.text, uses, ({ root }) => (root === here.root ? to : undefined));
  if (!to || !edit) return [];
  const resolution = resolutionWith(file.project, file.path, { requirements: edit.requirements });
  return resolution?.status === "resolved"
    ? [{ title: move.one(here.root, to), kind: "rewrite", edits: edit.edits }]
    : [];
}

function upgradeAll(file: OpenFile, uses: readonly SpecRepoDependency[], move: Move): Refactoring[] {
  const wanted = move.all ? requirementEdits(file.text, uses, (use) => move.to(use, file)) : [];
  if (wanted.length === 0) return [];
  const verified = resolvableSubset(
    file.project,
    file.path,
    wanted.map(({ requirements }) => requirements),
  );
  if (!verified?.size) return [];
  const podsOf = ({ requirements }: RequirementEdit) => [...requirements.keys()];
  const edits = wanted
    .filter((edit) => podsOf(edit).every((pod) => verified.has(pod)))
    .flatMap((edit) => edit.edits);
  const left = wanted.flatMap(podsOf).filter((pod) => !verified.has(pod));
  const named = left.length > MAX_NAMED ? `${left.length} that do not fit` : listOf(left);
  return [{ title: `${move.all}${left.length > 0 ? `, except ${named}` : ""}`, kind: "rewrite", edits }];
}

export function newestOfMajorVersion({
  versions,
  versionStatus: { current },
}: SpecRepoDependency): Version | undefined {
  return versions.find(({ prerelease, numbers }) => !prerelease && numbers[0] === current?.numbers[0]);
}

/**
 * Returns a requirement in the line's own style: an exact version stays exact. It rules out the old version, so that
 * `pod install` moves.
 */
export function upgradedRequirement(
  { versionStatus: { current, requirements } }: SpecRepoDependency,
  version: Version | undefined,
): string | undefined {
  if (!current || !version || !requirements || !isNewer(version, current)) return undefined;
  const [only] = requirements;
  if (requirements.length === 1 && only?.operator === "=") return version.text;
  const isSameMinor = version.numbers[0] === current.numbers[0] && version.numbers[1] === current.numbers[1];
  return isSameMinor || (only?.operator === "~>" && only.version.numbers.length > 2)
    ? `~> ${version.text}`
    : pessimisticOf(version);
}
