import { hasOptions } from "../../manifests/podfile/pod.js";
import { textOf } from "../../manifests/statement.js";
import { podfiles } from "../inputs.js";
import { defineRule } from "../rule.js";
import { changeString } from "../suggestions.js";
import { parseUrl, podspecDownloads } from "./downloads.js";

export const closedHost = defineRule({
  id: "resolve/closed-host",
  severity: "warning",
  summary: "A pod or spec repo is downloaded from a service that has shut down.",
  explanation:
    "The download fails wherever CocoaPods has no cached copy. podls knows Bintray, Boost's old JFrog server, and GitHub over `git://`. It is information for a published pod that is already in `Pods`.",
  example: {
    wrong: "pod 'Maps', :git => 'git://github.com/example/Maps.git'",
    right: "pod 'Maps', :git => 'https://github.com/example/Maps.git'",
  },
  toolOutput: ["The unauthenticated git protocol on port 9418 is no longer supported"],
  on: podfiles,

  *check({ path, text, pods, directives }, project) {
    const written = [
      ...directives.flatMap(({ name, args }) => (name === "source" ? args : [])),
      ...pods.filter(hasOptions).flatMap(({ origin }) => ("option" in origin ? origin.option.value : [])),
    ];
    for (const value of written) {
      const url = parseUrl(textOf(value));
      const closure = url && closureOf(url);
      if (!closure) continue;
      const secure = url.protocol === "git:" ? textOf(value)?.replace(/^git:/i, "https:") : undefined;
      yield {
        at: value.at,
        message: `This cannot be downloaded: ${closure}. ${secure ? "Use https://." : "Find where it has moved."}`,
        fixes: changeString(text, value, secure),
      };
    }

    for (const { subject, url, at, isInstalled } of podspecDownloads(project, path)) {
      const closure = closureOf(url);
      if (!closure) continue;
      yield {
        at,
        severity: isInstalled ? "information" : "warning",
        message: `${subject} cannot be downloaded: ${closure}. Update the pod, or give it another source.`,
      };
    }
  },
});

/** Says what happened to the service at this URL, if it is gone. */
export function closureOf({ protocol, hostname }: URL): string | undefined {
  const host = hostname.toLowerCase();
  if (/(^|\.)bintray\.com$/.test(host)) return "Bintray shut down in May 2021";
  if (host === "boostorg.jfrog.io") return "Boost left boostorg.jfrog.io in January 2025";
  return protocol === "git:" && host === "github.com" ? "GitHub turned off git:// in March 2022" : undefined;
}
