import { type Place, typingPlaceAt } from "../context/place.js";
import { slotOf } from "../context/slot.js";
import type { Completion, Cursor, FeatureProvider } from "../feature.js";
import { completeKey } from "./complete-key.js";
import { withKeywords } from "./complete-keyword.js";
import { completeMember } from "./complete-member.js";
import { completeName } from "./complete-name.js";
import { completeValue } from "./complete-value.js";
import { hoverInRuby } from "./hover.js";
import { completeJson, hoverInJson } from "./json.js";

/** Provides completion and hover for all that the schema describes. */
export const dslProvider: FeatureProvider = {
  kinds: ["podfile", "podspec", "podspec-json", "plugin"],
  complete: (cursor) => ({
    items: cursor.kind === "podspec-json" ? completeJson(cursor) : completeRuby(cursor),
  }),
  hover: (cursor) => (cursor.kind === "podspec-json" ? hoverInJson(cursor) : hoverInRuby(cursor)),
};

function completeRuby(cursor: Cursor): Completion[] {
  const place = typingPlaceAt(cursor);
  return place ? withKeywords(place, completeNode(place)) : [];
}

function completeNode(place: Place): Completion[] {
  const node = place.nodes.at(-1);
  if (node?.kind === "call" && node.receiver) return completeMember(place, node);
  const slot = slotOf(place);
  return [
    ...(slot ? [...completeValue(place, slot), ...completeKey(place, slot)] : []),
    ...completeName(place),
  ];
}
