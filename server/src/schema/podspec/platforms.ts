import { guide, linked } from "../entries.js";
import { PLATFORM_CHOICES } from "../platforms.js";
import type { Attribute, Option } from "../types.js";

const PLATFORM_KEYS: readonly Option[] = PLATFORM_CHOICES.map(({ name, summary, since }) => ({
  name,
  summary,
  details: "The value is the oldest system version that the pod supports, or `nil` for any.",
  since,
  types: ["string"],
  meaning: "deployment-target",
}));

export const PLATFORMS_ATTRIBUTE: Attribute = {
  name: "platforms",
  summary: "The platforms that the pod supports, each with the oldest system version it runs on.",
  details:
    "Without any platform, the pod claims all five and is linted on all. Assigning replaces what earlier `platform` and `deployment_target` lines said.",
  example: "s.platforms = { :ios => '15.1', :osx => '12.0' }",
  link: guide("podspec", "platform"),
  types: ["hash", "string"],
  container: "hash",
  keys: PLATFORM_KEYS,
  inherited: true,
  snippet: "{ :ios => '${1:15.1}' }",
};

/** This is a writer that stores into `platforms`. */
export const PLATFORM_ATTRIBUTE: Attribute = linked<Attribute>(guide("podspec", "platform"), {
  name: "platform",
  summary: "Limits the pod to one platform, and optionally gives the oldest system version it runs on.",
  details:
    "It replaces every platform set before it. To support several, write one line such as `s.ios.deployment_target = '15.1'` for each.",
  example: "s.platform = :ios, '15.1'",
  types: ["symbol", "array"],
  choices: PLATFORM_CHOICES.map(({ name, summary, since }) => ({ name, summary, since })),
  meaning: "deployment-target",
  inherited: true,
  snippet: ":${1|ios,osx,tvos,watchos,visionos|}, '${2:15.1}'",
});

/**
 * This is a writer that stores into `platforms`. Unlike other per-platform attributes, it raises on the spec itself.
 */
export const DEPLOYMENT_TARGET_ATTRIBUTE: Attribute = {
  name: "deployment_target",
  summary: "Declares support for a platform, from this system version on.",
  details:
    "It works only after a platform, as in `s.ios.`. One such line makes the spec, or the subspec, drop every platform that it does not name. Apps with a lower target cannot install the pod.",
  example: "s.ios.deployment_target = '15.1'\ns.osx.deployment_target = '12.0'",
  link: guide("podspec", "deployment_target"),
  types: ["string"],
  meaning: "deployment-target",
  perPlatform: true,
  inherited: true,
};
