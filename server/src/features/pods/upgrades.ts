import { type TextEdit, touches } from "../../base/text/span.js";
import type { SpecRepoDependency } from "../../published/dependencies.js";
import { textOf } from "../../manifests/statement.js";
import { setRequirement } from "../../edits/set-requirement.js";
import { pessimisticOf } from "../../versions/requirement.js";
import { compareSegments, type Version } from "../../versions/version.js";
import type { Refactoring } from "../feature.js";

interface Move {
  /** The requirement that the line should have, if the move applies to it. */
  to(use: SpecRepoDependency): string | undefined;
  one(pod: string, requirement: string): string;
  readonly all: string;
}

const MOVES: readonly Move[] = [
  {
    to: (use) =>
      upgrade(
        use,
        use.versions.find(
          ({ prerelease, numbers }) => !prerelease && numbers[0] === use.versionStatus.current?.numbers[0],
        ),
      ),
    one: (pod, requirement) => `Upgrade ${pod} to ${requirement}, within its major version`,
    all: "Upgrade all pods within their major versions",
  },
  {
    to: (use) => upgrade(use, use.latest),
    one: (pod, requirement) => `Upgrade ${pod} to ${requirement}, the latest`,
    all: "Upgrade all pods to the latest",
  },
  {
    to: ({ versionStatus, pod }) => pod && versionStatus.locked?.text,
    one: (pod, requirement) => `Pin ${pod} to ${requirement}, the locked version`,
    all: "Pin all pods to their locked versions",
  },
];

/** For the pod at the offset, on all its lines, and for all pods. */
export function upgradesAt(text: string, uses: readonly SpecRepoDependency[], offset: number): Refactoring[] {
  const here = uses.find(({ statement }) => statement.node && touches(statement.node, offset));
  if (!here) return [];
  const editsFor = (move: Move, lines: readonly SpecRepoDependency[]): TextEdit[] => {
    const edits = lines.flatMap((use) => {
      const to = move.to(use);
      const isSame = use.written.requirements.map(textOf).join() === to;
      return (
        (to !== undefined && !isSame && setRequirement(text, use.statement, use.written.requirements, to)) ||
        []
      );
    });
    // A variable that serves pods with different versions is left alone.
    const clashing = new Set(
      edits.filter((edit) => edits.some((other) => other.start === edit.start && other.text !== edit.text)),
    );
    return [
      ...new Map(edits.filter((edit) => !clashing.has(edit)).map((edit) => [edit.start, edit])).values(),
    ];
  };
  const ofPod = uses.filter(({ root }) => root === here.root);
  const distinct = MOVES.filter((move, index) => index !== 0 || move.to(here) !== MOVES[1]?.to(here));
  const offers = [
    ...distinct.map((move) => ({
      title: move.one(here.root, move.to(here) ?? ""),
      edits: move.to(here) ? editsFor(move, ofPod) : [],
    })),
    ...(ofPod.length < uses.length
      ? MOVES.map((move) => ({ title: move.all, edits: editsFor(move, uses) }))
      : []),
  ];
  return offers.filter(({ edits }) => edits.length > 0).map((offer) => ({ ...offer, kind: "rewrite" }));
}

/** In the line's own manner: an exact version stays exact. The new one rules out the old, so that `pod install` moves. */
function upgrade(
  { versionStatus: { current, requirements } }: SpecRepoDependency,
  version: Version | undefined,
): string | undefined {
  if (!current || !version || !requirements || compareSegments(version, current) <= 0) return undefined;
  const [only] = requirements;
  if (requirements.length === 1 && only?.operator === "=") return version.text;
  const isSameMinor = version.numbers[0] === current.numbers[0] && version.numbers[1] === current.numbers[1];
  return isSameMinor || (only?.operator === "~>" && only.version.numbers.length > 2)
    ? `~> ${version.text}`
    : pessimisticOf(version);
}
