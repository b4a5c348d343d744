import { insert } from "../../base/text/span.js";
import { listOf } from "../../base/text/words.js";
import { hostsOf } from "../../manifests/xcode/index.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { hostsAmong, isEmbedded, isLibrary } from "./hosts.js";
import { integrations, knowsAllTargets, nameOfTarget } from "./inputs.js";

export const missingHost = defineRule({
  id: "project/missing-host",
  severity: "error",
  summary: "An app extension is in the Podfile, but the app that embeds it is not.",
  explanation:
    "The host copies the extension's pods into the app, so it needs a `target` block, even an empty one. If only frameworks and static libraries lack a host, CocoaPods only warns, which is harmless while developing a library.",
  example: {
    files: { "App.xcodeproj": { App: { embeds: ["Widget"] }, Widget: { type: "app-extension" } } },
    wrong: `
      target 'Widget' do
        pod 'Logger'
      end
    `,
    right: `
      target 'App'

      target 'Widget' do
        pod 'Logger'
      end
    `,
  },
  toolOutput: [
    "Unable to find host target(s) for {targets}",
    "for which the Podfile does not contain host targets",
  ],
  on: integrations,

  *check(integration) {
    const { podfile, userTargets, xcodeProjects } = integration;
    if (!knowsAllTargets(integration)) return;
    const orphans = userTargets.filter(
      (user) => isEmbedded(user) && hostsAmong(userTargets, user).length === 0,
    );
    for (const user of orphans) {
      const hosts = xcodeProjects.flatMap(({ xcode }) => hostsOf(xcode, user.native)).map(({ name }) => name);
      const block = (name: string): string =>
        `\ntarget ${quoted(name, preferredQuote(podfile.text))} do\nend\n`;
      yield {
        at: nameOfTarget(podfile, user.target),
        severity: orphans.every(isLibrary) ? "warning" : "error",
        message: `${user.native.name} needs a host target that embeds it, and the Podfile has none. ${
          hosts.length > 0
            ? `Add a target block for ${listOf(hosts, "or")}.`
            : "In Xcode, no target depends on it."
        }`,
        fixes: hosts.map((name) => ({
          title: `Add target ${name}`,
          edits: [insert(podfile.text.length, block(name))],
        })),
      };
    }
  },
});
