import { basename } from "pathe";
import { bundleOf, isBefore } from "../../install/bundle.js";
import { kindOf } from "../../manifests/certainty.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import type { Podspec } from "../../manifests/podspec/index.js";
import { entriesOf, type LocatedValue, type Statement, textOf } from "../../manifests/statement.js";
import { platformNamed } from "../../schema/platforms.js";
import { DIRECTIVES } from "../../schema/podfile/index.js";
import { SPEC_METHODS } from "../../schema/podspec/index.js";
import type { Shape } from "../../schema/types.js";
import { localPods } from "../path/local-pods.js";
import { defineRule } from "../rule.js";

/** podls evaluates as the newest CocoaPods would, so it cannot follow a file that adapts to older ones. */
const ADAPTS_TO_RELEASE = /respond_to\?|method_defined\?|\bVERSION\b|\brescue\b/;

/** A feature is a name in the DSL that a manifest uses, with the first release that has it. */
interface Feature {
  readonly name: string;
  readonly since: string | undefined;
  readonly at: Statement["at"];
}

export const oldCocoapods = defineRule({
  id: "project/old-cocoapods",
  severity: "error",
  summary:
    "The Podfile or a local podspec uses something that the CocoaPods in Gemfile.lock does not have yet.",
  explanation: "It is a warning if Podfile.lock shows that `pod` runs outside the bundle.",
  example: {
    files: { Podfile: "platform :visionos, '1.0'" },
    wrong: {
      "Gemfile.lock": `
        GEM
          specs:
            cocoapods (1.12.1)
      `,
    },
    right: {
      "Gemfile.lock": `
        GEM
          specs:
            cocoapods (1.16.2)
      `,
    },
  },
  toolOutput: ["undefined method `visionos' for"],
  on: localPods,

  *check({ podfile, locals }, project) {
    const bundle = bundleOf(project, podfile);
    if (!bundle?.cocoapods.isRelease) return;
    const { version, location } = bundle.cocoapods;
    const isTooNew = ({ since }: Feature): boolean => since !== undefined && isBefore(version, since);
    const severity = bundle.isBypassed ? "warning" : "error";
    const pin = { at: location, message: "The bundle's version." };
    const needs = ({ since }: Feature): string =>
      `needs CocoaPods ${since}, but Gemfile.lock has ${version}. Run bundle update cocoapods.`;

    for (const feature of featuresOfPodfile(podfile).filter(isTooNew))
      yield { at: feature.at, severity, message: `${feature.name} ${needs(feature)}`, related: [pin] };

    for (const { pod, podspec } of locals) {
      const feature = pod.reach === "taken" && podspec && featuresOfPodspec(podspec).find(isTooNew);
      if (!feature) continue;
      yield {
        at: pod.nameAt,
        severity,
        message: `${basename(podspec.path)} uses ${feature.name}, which ${needs(feature)}`,
        related: [{ at: feature.at, message: "It is used here." }, pin],
      };
    }
  },
});

function featuresOfPodfile({ text, statements, plugins }: Podfile): Feature[] {
  // A plugin may supply what its CocoaPods lacks.
  if (plugins.length > 0 || ADAPTS_TO_RELEASE.test(text)) return [];
  return statements.flatMap(({ name, at, args, reach }) => {
    const directive = reach === "taken" ? DIRECTIVES.get(name) : undefined;
    if (!directive) return [];
    const inArguments = directive.parameters.flatMap((shape) =>
      args.flatMap((arg) => featuresIn(arg, shape)),
    );
    return [{ name, since: directive.since, at }, ...inArguments];
  });
}

function featuresIn(written: LocatedValue, { keys = [], choices = [] }: Shape): Feature[] {
  const symbol = kindOf(written) === "symbol" ? textOf(written) : undefined;
  const choice = choices.find(({ name }) => name === symbol);
  if (choice) return [{ name: `:${choice.name}`, since: choice.since, at: written.at }];
  return entriesOf(written).flatMap((entry) => {
    const key = keys.find(({ name }) => name === entry.name);
    if (!key) return [];
    return [{ name: `:${key.name}`, since: key.since, at: entry.key.at }, ...featuresIn(entry.value, key)];
  });
}

/** An unknown method makes a Ruby podspec raise, whereas an unknown key in JSON is ignored. */
function featuresOfPodspec({ path, text, statements }: Podspec): Feature[] {
  if (path.endsWith(".json") || ADAPTS_TO_RELEASE.test(text)) return [];
  return statements.flatMap(({ name, at, reach, platform, attribute }) => {
    // The singular of swift_versions is older than the plural.
    if (reach !== "taken" || name === "swift_version=") return [];
    const since = (attribute ?? SPEC_METHODS.get(name))?.since;
    const own = { name: name.replace(/=$/, ""), since, at };
    return platform ? [{ name: platform, since: platformNamed(platform)?.since, at }, own] : [own];
  });
}
