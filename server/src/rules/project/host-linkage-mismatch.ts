import { hasConditionalFrameworks } from "../../manifests/podfile/calls.js";
import { linkageOf, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { defineRule } from "../rule.js";
import { hostsAmong, isEmbedded } from "./hosts.js";
import { integrations, nameOfTarget } from "./inputs.js";

export const hostLinkageMismatch = defineRule({
  id: "project/host-linkage-mismatch",
  severity: "error",
  summary: "Only one of an embedded target and its host has `use_frameworks!`.",
  example: {
    files: { "App.xcodeproj": { App: { embeds: ["Widget"] }, Widget: { type: "app-extension" } } },
    wrong: `
      target 'App' do
        use_frameworks!
      end

      target 'Widget'
    `,
    right: `
      use_frameworks!

      target 'App'
      target 'Widget'
    `,
  },
  toolOutput: ["do not both set use_frameworks!"],
  on: integrations,

  *check({ podfile, userTargets }) {
    if (hasConditionalFrameworks(podfile)) return;
    for (const user of userTargets.filter(isEmbedded)) {
      for (const host of hostsAmong(userTargets, user)) {
        const [own, hosts] = [linkageOf(user.target), linkageOf(host.target)];
        if (own === UNKNOWN || hosts === UNKNOWN || own.packaging === hosts.packaging) continue;
        const [has, lacks] = own.packaging === "framework" ? [user, host] : [host, user];
        yield {
          at: nameOfTarget(podfile, lacks.target),
          message: `${has.native.name} has use_frameworks! and ${lacks.native.name} does not, but ${host.native.name} embeds ${user.native.name}. Set it for both or for neither.`,
          related: [
            { at: nameOfTarget(podfile, has.target), message: `${has.native.name} uses frameworks.` },
          ],
        };
      }
    }
  },
});
