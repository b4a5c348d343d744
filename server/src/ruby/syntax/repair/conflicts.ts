import { mergeMarkersIn } from "../../../base/text/merge-markers.js";
import { replace, type Span } from "../../../base/text/span.js";
import { between, patch, type Repair } from "./repair.js";

const CONFLICT =
  "This merge conflict is unresolved. Keep the lines you want, and delete the <<<<<<<, ======= and >>>>>>> lines.";
const LEFTOVER = "This marker is left over from a merge conflict. Check the lines around it, and delete it.";

/** Keeps "our" side of each conflict. */
export function conflictRepairs(text: string): Repair[] {
  const groups: Span[][] = [];
  let isOpen = false;
  for (const { start, end, opens, closes } of mergeMarkersIn(text)) {
    if (!isOpen || opens) groups.push([]);
    groups.at(-1)?.push({ start, end });
    isOpen = !closes;
  }
  return groups.flatMap((markers) => {
    const [first, second] = markers;
    const last = markers.at(-1);
    if (!first || !last) return [];
    const isWhole = second && text[first.start] === "<" && text[last.start] === ">";
    const edits = (isWhole ? [first, between(second, last)] : markers).map((span) => replace(span, ""));
    return [patch("merge-conflict", first, second ? CONFLICT : LEFTOVER, ...edits)];
  });
}
