import type { Project } from "../../base/query/project.js";
import type { Location } from "../../base/text/span.js";
import { listOf } from "../../base/text/words.js";
import { type Bundle, bundleOf, isBefore, releasedGem } from "../../install/bundle.js";
import { rubyVersionOf } from "../../manifests/gemfile-lock.js";
import { podfiles } from "../inputs.js";
import { defineRule } from "../rule.js";
import { nameOfTarget } from "./inputs.js";

/** Ruby 3.4 no longer loads these in a bundle that does not list them. Xcodeproj's plist library needs both. */
const FORMER_DEFAULT_GEMS = ["nkf", "base64"];

interface Crash {
  readonly message: string;
  readonly causes: readonly { readonly location: Location }[];
}

export const brokenBundle = defineRule({
  id: "project/broken-bundle",
  severity: "warning",
  summary: "Gemfile.lock has a combination of gems with which CocoaPods crashes.",
  explanation:
    "`bundle exec pod install` fails, whatever the Podfile says. podls knows the crashes with Active Support 7.1, concurrent-ruby 1.3.5 and Ruby 3.4.",
  example: {
    files: { Podfile: "pod 'Logger'" },
    wrong: {
      "Gemfile.lock": `
        GEM
          specs:
            activesupport (7.1.0)
            cocoapods (1.13.0)
      `,
    },
    right: {
      "Gemfile.lock": `
        GEM
          specs:
            activesupport (7.1.0)
            cocoapods (1.16.2)
      `,
    },
  },
  toolOutput: [
    "undefined method `deprecator' for ActiveSupport:Module",
    "uninitialized constant ActiveSupport::LoggerThreadSafeLevel::Logger",
    "cannot load such file -- kconv",
    "cannot load such file -- base64",
  ],
  on: podfiles,

  *check(podfile, project) {
    const bundle = bundleOf(project, podfile);
    if (!bundle?.cocoapods.isRelease) return;
    const crashes = [newActiveSupport(bundle), missingLogger(bundle), missingDefaultGems(project, bundle)];
    for (const { message, causes } of crashes.filter((crash) => crash !== undefined)) {
      yield {
        at: nameOfTarget(podfile, podfile.root.children[0] ?? podfile.root),
        message,
        related: causes.map(({ location }) => ({ at: location, message: "This version is in use." })),
      };
    }
  },
});

function newActiveSupport(bundle: Bundle): Crash | undefined {
  const { cocoapods } = bundle;
  const support = releasedGem(bundle, "activesupport");
  if (!support || isBefore(support.version, "7.1") || !isBefore(cocoapods.version, "1.14.1"))
    return undefined;
  return {
    message: `Gemfile.lock has CocoaPods ${cocoapods.version}, which crashes on start with activesupport ${support.version}. Run bundle update cocoapods to get 1.14.1 or newer.`,
    causes: [cocoapods, support],
  };
}

/** Active Support 6.0 to 7.0 relied on concurrent-ruby to load Ruby's logger. */
function missingLogger(bundle: Bundle): Crash | undefined {
  const { cocoapods } = bundle;
  const [support, concurrent] = ["activesupport", "concurrent-ruby"].map((name) => releasedGem(bundle, name));
  if (!support || !concurrent || isBefore(concurrent.version, "1.3.5")) return undefined;
  if (!isBetween(support.version, "6.0", "7.0.9") || !isBetween(cocoapods.version, "1.14", "1.17"))
    return undefined;
  return {
    message: `Gemfile.lock has activesupport ${support.version} and concurrent-ruby ${concurrent.version}, with which CocoaPods ${cocoapods.version} crashes on start. Run bundle update cocoapods to get 1.17.0 or newer, or add gem 'concurrent-ruby', '< 1.3.5' to the Gemfile.`,
    causes: [support, concurrent],
  };
}

function missingDefaultGems(project: Project, bundle: Bundle): Crash | undefined {
  const missing = FORMER_DEFAULT_GEMS.filter((name) => !bundle.gems.has(name));
  const xcodeproj = releasedGem(bundle, "xcodeproj");
  if (missing.length === 0 || !isBefore(xcodeproj?.version, "1.28.1")) return undefined;
  const ruby = rubyVersionOf(project, bundle);
  if (!ruby || isBefore(ruby.version, "3.4")) return undefined;
  return {
    message: `With Ruby ${ruby.version}, CocoaPods crashes unless the bundle has ${listOf(missing)}. Add ${listOf(missing.map((name) => `gem '${name}'`))} to the Gemfile, or run bundle update xcodeproj to get 1.28.1 or newer.`,
    causes: [ruby],
  };
}

function isBetween(version: string, first: string, end: string): boolean {
  return !isBefore(version, first) && isBefore(version, end);
}
