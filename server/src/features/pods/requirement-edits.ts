import { groupedBy } from "../../base/groups.js";
import type { TextEdit } from "../../base/text/span.js";
import { setRequirement } from "../../edits/set-requirement.js";
import type { RequirementChange } from "../../install/trials.js";
import { literalOf, textOf } from "../../manifests/statement.js";
import type { SpecRepoDependency } from "../../published/dependencies.js";

/** Edits that belong together, with all that they change, so that what is verified is what is applied. */
export interface RequirementEdit {
  readonly edits: readonly TextEdit[];
  readonly requirements: RequirementChange;
}

/**
 * Gives pods the requirement that `wanted` names for their first line. Pods that share a variable change together.
 * They are left alone if they want different values, or if one of their lines cannot be edited.
 */
export function requirementEdits(
  text: string,
  uses: readonly SpecRepoDependency[],
  wanted: (use: SpecRepoDependency) => string | undefined,
): RequirementEdit[] {
  const hasComputed = uses.some(({ written }) => written.requirements.some((each) => !literalOf(each)));
  return linkedLines(uses).flatMap((lines) => {
    const firstLines = [...groupedBy(lines, ({ root }) => root).values()].flatMap((ofPod) =>
      ofPod.slice(0, 1),
    );
    const [to, ...others] = new Set(firstLines.flatMap((use) => wanted(use) ?? []));
    if (to === undefined || others.length > 0) return [];
    // A computed requirement may be built from the variable that would change.
    if (hasComputed && lines.some(usesVariable)) return [];
    const edits = lines
      .filter(({ written }) => written.requirements.map(textOf).join() !== to)
      .map(({ statement, written }) => setRequirement(text, statement, written.requirements, to));
    if (edits.length === 0 || !edits.every((edit) => edit !== undefined)) return [];
    return {
      edits: [...new Map(edits.map((edit) => [edit.start, edit])).values()],
      requirements: new Map(lines.map(({ root }) => [root, [to]])),
    };
  });
}

function usesVariable({ written }: SpecRepoDependency): boolean {
  return written.requirements.some((each) => each.node !== literalOf(each));
}

/** Groups the lines that name the same pod or take their requirement from the same literal. */
function linkedLines(uses: readonly SpecRepoDependency[]): SpecRepoDependency[][] {
  const groups = new Map<unknown, SpecRepoDependency[]>();
  const linksOf = ({ root, written }: SpecRepoDependency) => [
    root,
    ...written.requirements.flatMap((each) => literalOf(each) ?? []),
  ];
  for (const use of uses) {
    const linked = new Set(linksOf(use).flatMap((link) => groups.get(link) ?? []));
    const group = [...linked, use];
    for (const link of group.flatMap(linksOf)) groups.set(link, group);
  }
  return [...new Set(groups.values())];
}
