import { argumentMismatch } from "../../ruby/evaluator/parameters.js";
import { FRAMEWORK_HELPERS } from "../../schema/frameworks/index.js";
import { failsAlone, followedInstalls } from "../followed-inputs.js";
import { REQUIRE_SCRIPT, SCRIPT_PATH } from "../framework-examples.js";
import { defineRule } from "../rule.js";
import { describeMismatch } from "../syntax/argument-mismatch.js";

export const helperArguments = defineRule({
  id: "podfile/helper-arguments",
  severity: "error",
  summary:
    "A framework's method is given a keyword, or a number of arguments, that the installed version does not take.",
  explanation: "podls reads the method's parameters from the installed script.",
  example: {
    files: { [SCRIPT_PATH]: "def use_react_native!(hermes_enabled: true) = pod('Logger')" },
    wrong: `${REQUIRE_SCRIPT}\nuse_react_native!(:hermes_enable => false)`,
    right: `${REQUIRE_SCRIPT}\nuse_react_native!(:hermes_enabled => false)`,
  },
  toolOutput: ["unknown keyword: :flipper_configuration"],
  on: followedInstalls,

  *check({ manifest: podfile, install }) {
    // The Podfile's own record of these calls has those in hooks as well.
    for (const { name, at, node, args, reach, hasUnknownSplat } of podfile.helperCalls) {
      const method = install.helper(name);
      if (!method || !node || hasUnknownSplat || (reach !== "taken" && reach !== "deferred")) continue;
      const mismatch = argumentMismatch(
        method,
        name,
        args.map(({ value }) => value),
        args.at(-1)?.node,
      );
      const finding = mismatch && describeMismatch(podfile.text, mismatch, { at, node }, method.origin);
      // A constant that is gone has a finding whose fix removes the option too.
      const isMoot = install.podfile.evaluation.failures.some(({ kind }) => kind === "undefined-constant");
      if (finding && !(isMoot && mismatch.kind === "unknown-keyword")) yield finding;
    }
    for (const failure of install.failures) {
      if (failure.kind !== "wrong-arguments" && failure.kind !== "unknown-keyword") continue;
      if (
        failure.inside ||
        failure.assumed ||
        FRAMEWORK_HELPERS.has(failure.name) ||
        failsAlone(podfile, failure)
      )
        continue;
      const finding = describeMismatch(podfile.text, failure, failure, install.helper(failure.name)?.origin);
      if (finding) yield finding;
    }
  },
});
