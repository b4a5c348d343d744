import { listOf } from "../../base/text/words.js";
import { isCertainCall, kindOf } from "../../manifests/certainty.js";
import { fullNameOf, withDescendants } from "../../manifests/podspec/attributes.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { displayOf } from "../../schema/platforms.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { addAttribute } from "./add-attribute.js";

const CONTENTS = [
  "source_files",
  "resources",
  "resource_bundles",
  "on_demand_resources",
  "preserve_paths",
  "vendored_libraries",
  "vendored_frameworks",
];

export const emptySpec = defineRule({
  id: "podspec/empty-spec",
  severity: "error",
  summary: "A spec has no files, no dependencies and no subspecs, on a platform that it supports.",
  example: {
    wrong: `
      s.subspec 'Core' do |core|
        core.frameworks = 'UIKit'
      end
    `,
    right: `
      s.subspec 'Core' do |core|
        core.frameworks = 'UIKit'
        core.source_files = 'Sources/*.m'
      end
    `,
  },
  toolOutput: ["spec is empty (no source files, resources, resource_bundles"],
  on: podspecs,

  *check(podspec) {
    const { root, complete, specs } = podspec;
    if (!root || !complete || podspec.evaluation?.hasUnreadCode) return;
    const parents = new Set(specs.map(({ parent }) => parent));
    for (const definition of withDescendants(root)) {
      if (parents.has(definition)) continue;
      const clearlyHasContent = definition.statements.some(
        ({ name, attribute, platform, args }) =>
          !platform &&
          (name === "dependency" || attribute?.name === "source_files") &&
          kindOf(args[0]) === "string",
      );
      if (clearlyHasContent || !definition.statements.every(isCertainCall)) continue;
      const spec = podspec.spec?.find(fullNameOf(definition) ?? "");
      const empty = spec?.platforms.filter(
        (platform) =>
          spec.dependencies(platform).length === 0 &&
          CONTENTS.every((name) => isBlank(effectiveValue(spec, name, platform))),
      );
      if (!spec || !empty?.length) continue;
      const where = empty.length < spec.platforms.length ? ` on ${listOf(empty.map(displayOf))}` : "";
      yield {
        at: definition.declaration.at,
        message: `${spec.name} is empty${where}: it has no source files, resources, binaries or dependencies.`,
        fixes: where ? [] : addAttribute(podspec, definition, "source_files", "Sources/**/*.{h,m,swift}"),
      };
    }
  },
});

function isBlank(value: unknown): boolean {
  return (
    value === undefined || value === null || (typeof value === "object" && Object.keys(value).length === 0)
  );
}
