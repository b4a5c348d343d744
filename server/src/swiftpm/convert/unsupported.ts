// The attributes that have no place in a manifest, and those that podls could not work out.

import { isObject } from "../../base/objects.js";
import { listOf } from "../../base/text/words.js";
import { attributeOf, findSpec } from "../../manifests/podspec/attributes.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asTexts } from "../../manifests/specification/json.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { whyIncomplete } from "../../manifests/certainty.js";
import type { Library } from "./library.js";
import { collect, type Part, specsOf } from "./part.js";

const PREFIX_HEADER = "A package has no prefix header. Import what it provides in each file that needs it.";

const WITHOUT_EQUIVALENT: Readonly<Record<string, string>> = {
  prefix_header_file: PREFIX_HEADER,
  prefix_header_contents: PREFIX_HEADER,
  prepare_command:
    "SwiftPM runs no prepare_command. Run it yourself, commit what it makes, then convert again.",
  script_phases: "A package has no script phases. Commit what they make, or write a build tool plugin.",
  info_plist: "A package has no Info.plist of its own. Tell clients which entries to add to theirs.",
  on_demand_resources: "A package has no on-demand resources. Bundle them, or leave them to the app.",
  module_map:
    "SwiftPM makes the module from the public headers, not from module_map. If you need more of it, put a module.modulemap without the word framework into the public headers folder.",
  scheme: "A package has no scheme settings. Set them in a scheme or test plan in Xcode.",
};

/** They describe the pod, and have no effect on the build. */
const METADATA =
  /^(version|source|authors|license|homepage|summary|description|readme|changelog|screenshots|social_media_url|documentation_url|deprecated\w*|cocoapods_version|preserve_paths)$/;

export function noteUnsupported(library: Library, part: Part): void {
  const { notes } = library;
  const valuesOf = (attribute: string) =>
    collect(part, ({ spec, platform }) => [effectiveValue(spec, attribute, platform)]).filter(({ item }) =>
      isSet(item),
    );

  for (const [attribute, message] of Object.entries(WITHOUT_EQUIVALENT))
    for (const { spec } of valuesOf(attribute)) notes.todo([spec, attribute], message);

  for (const attribute of ["user_target_xcconfig", "xcconfig"]) {
    const found = valuesOf(attribute);
    const keys = [...new Set(found.flatMap(({ item }) => Object.keys(isObject(item) ? item : {})))];
    if (found[0] && keys.length > 0)
      notes.todo(
        [found[0].spec, attribute],
        `A package cannot change its clients' build settings. Tell them to set ${listOf(keys)} if they need to.`,
      );
  }

  const weak = valuesOf("weak_frameworks");
  const names = listOf([...new Set(weak.flatMap(({ item }) => asTexts(item)))]);
  if (weak[0])
    notes.info(
      [weak[0].spec, "weak_frameworks"],
      `A package cannot ask to link ${names} weakly. Importing a framework links it, so guard its use with availability checks.`,
    );

  for (const spec of specsOf(part)) noteUnknowns(library, spec);
}

function noteUnknowns({ podspec, notes }: Library, spec: Spec): void {
  const definition = findSpec(podspec, spec.name);
  if (definition?.amendedBy) {
    const cause =
      definition.amendedBy === "framework"
        ? "A framework's helper adds"
        : "Code that podls cannot follow may add";
    notes.todo(
      [spec],
      `${cause} dependencies or settings to ${spec.name}, which the package lacks. Add them by hand.`,
    );
  }
  for (const statement of definition?.statements ?? []) {
    const { attribute, platform, reach, at } = statement;
    const name = attribute?.name ?? statement.name;
    const isReplaced =
      attribute && reach === "taken" && attributeOf(statement.spec, name, platform)?.statement !== statement;
    const doubt =
      reach === "skipped" || isReplaced || METADATA.test(name) ? undefined : whyIncomplete(statement);
    if (doubt)
      notes.add({
        kind: "todo",
        at,
        message: `The package may be wrong about ${name}, because ${doubt}. Check it by hand.`,
      });
  }
}

function isSet(value: unknown): boolean {
  if (isObject(value)) return Object.keys(value).length > 0;
  return Array.isArray(value) ? value.length > 0 : typeof value === "string" && value.trim() !== "";
}
