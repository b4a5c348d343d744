import type { Project } from "../../base/query/project.js";
import { userProjectOf, userTargetsOf } from "../../install/xcode-targets.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import type { XcodeNamed } from "../../manifests/xcode/index.js";
import { type Place, placeAt, targetAround, typingPlaceAt } from "../context/place.js";
import { type Slot, slotOf, textAt } from "../context/slot.js";
import { typedTextAt } from "../context/typed-text.js";
import type { FeatureProvider } from "../feature.js";

/** Completes the names of the Xcode project's targets and build configurations. */
export const xcodeProvider: FeatureProvider = {
  kinds: ["podfile"],

  complete(cursor) {
    const place = typingPlaceAt(cursor);
    const slot = place && slotOf(place);
    const typed = slot && typedTextAt(cursor, slot.node);
    if (!place || !slot || !typed || place.manifest.kind !== "podfile") return undefined;
    const others = place.manifest.targets.filter(({ declaration }) => declaration?.node !== slot.owner);
    const used = new Set(slot.callee?.name === "target" ? others.map(({ name }) => name) : []);
    const names = new Set(namesFor(place, slot).map(({ name }) => name));
    return {
      items: [...names]
        .filter((name) => !used.has(name))
        .map((name) => ({ label: name, kind: "value", ...typed.item(name) })),
    };
  },

  define(cursor) {
    const place = placeAt(cursor);
    const slot = place && slotOf(place);
    const wanted = slot && textAt(place, slot.node)?.toLowerCase();
    const found = slot && namesFor(place, slot).find(({ name }) => name.toLowerCase() === wanted);
    return found && { origin: slot.node, target: found.location };
  },
};

function namesFor(place: Place, { callee, value, key, owner }: Slot): readonly XcodeNamed[] {
  const { project, manifest } = place;
  if (manifest.kind !== "podfile") return [];
  if (value?.meaning === "configuration" || (key?.pair && callee?.name === "project"))
    return configurationsOf(project, manifest);
  if (callee?.name !== "target" || !value) return [];
  const target =
    manifest.targets.find(({ declaration }) => declaration?.node === owner) ??
    targetAround(place) ??
    manifest.root;
  const found = userProjectOf(project, manifest, target);
  return found.kind === "found" ? found.xcode.targets : [];
}

function configurationsOf(project: Project, podfile: Podfile): readonly XcodeNamed[] {
  const found = userProjectOf(project, podfile, podfile.root);
  const projects = [
    ...(found.kind === "found" ? [found.xcode] : []),
    ...userTargetsOf(project, podfile).map(({ xcode }) => xcode),
  ];
  return projects.flatMap(({ configurations }) => configurations);
}
