import { listOf } from "../../base/text/words.js";
import { kindOf } from "../../manifests/certainty.js";
import { entriesOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";
import { callsOf } from "../../manifests/podfile/calls.js";

/** `prepare_react_native_project!` passes these options to `install!`. */
const REACT_NATIVE_OPTIONS = ["deterministic_uuids", "warn_for_unused_master_specs_repo"];

export const replacedInstallOptions = defineRule({
  id: "podfile/replaced-install-options",
  severity: "warning",
  summary:
    "A later `install!`, or `prepare_react_native_project!`, drops the options of an earlier `install!`.",
  example: {
    wrong: `
      install! 'cocoapods', :deterministic_uuids => false
      install! 'cocoapods', :lock_pod_sources => false
    `,
    right: "install! 'cocoapods', :deterministic_uuids => false, :lock_pod_sources => false",
  },
  on: podfiles,

  *check(podfile) {
    const helpers = podfile.helperCalls.filter(({ helper }) => helper.effect === "calls-install");
    const calls = [...callsOf(podfile, "install!"), ...helpers]
      .filter(({ reach }) => reach === "taken")
      .sort((a, b) => a.at.start - b.at.start);
    const last = calls.at(-1);
    if (!last || (last.args[1] && !kindOf(last.args[1]))) return;
    const kept =
      last.name === "install!" ? entriesOf(last.args[1]).map(({ name }) => name) : REACT_NATIVE_OPTIONS;
    for (const { at, args } of calls.slice(0, -1)) {
      const lost = entriesOf(args[1]).flatMap(({ name }) => (name && !kept.includes(name) ? `:${name}` : []));
      if (lost.length === 0) continue;
      yield {
        at,
        message: `${last.name} further down replaces all of these options, so ${listOf(lost)} will be lost. Give all options in one install!, after it.`,
        related: [{ at: last.at, message: "This one wins." }],
      };
    }
  },
});
