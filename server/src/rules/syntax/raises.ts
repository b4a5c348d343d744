import { abridged } from "../../base/text/words.js";
import { defineRule } from "../rule.js";
import { failingManifests } from "../inputs.js";

export const raises = defineRule({
  id: "syntax/raises",
  severity: "error",
  summary:
    "The file reaches a `raise` or `abort`, fetches a key that is not there, or calls a method on nil.",
  explanation:
    "CocoaPods stops at that point. It is only information if an unset environment variable or an absent file leads there: give podls the variable with the `env` setting.",
  example: {
    wrong: `
      versions = { 'Logger' => '1.2.0' }
      pod 'Logger', versions.fetch(:Logger)
    `,
    right: `
      versions = { 'Logger' => '1.2.0' }
      pod 'Logger', versions.fetch('Logger')
    `,
  },
  toolOutput: [
    "key not found: {key}",
    "undefined method `{method}' for nil",
    "undefined method '{method}' for nil",
  ],
  on: failingManifests,

  *check({ evaluation, manifest }) {
    // path/framework-not-installed already reports the error that a framework's template raises.
    const lacksFramework = manifest.scripts.some(({ installedAt }) => !installedAt);
    for (const failure of evaluation.failures) {
      const { at, reach, assumed } = failure;
      if (reach !== "taken") continue;
      if (failure.kind === "missing-key") {
        yield {
          at,
          message: `There is no key ${failure.key} to fetch here, so CocoaPods stops with an error.`,
        };
      }
      if (failure.kind === "undefined-method" && failure.receiver?.kind === "nil") {
        const origin = failure.receiver.origin;
        const related = origin ? [{ at: origin, message: "The nil comes from here." }] : [];
        yield {
          at,
          related,
          message: `The value before ${failure.name} is nil here, so CocoaPods stops with an error.`,
        };
      }
      if (failure.kind !== "raise" || (assumed && lacksFramework)) continue;
      const detail = failure.message ? `: ${abridged(failure.message, 300)}` : ".";
      yield assumed
        ? {
            at,
            severity: "information",
            message: `With the files and environment variables that podls sees, the file stops here${detail}`,
          }
        : { at, message: `The file raises an error here${detail}` };
    }
  },
});
