import { podfiles } from "../inputs.js";
import { defineRule } from "../rule.js";
import { closureOf } from "./closed-host.js";
import { podspecDownloads } from "./downloads.js";

export const unencryptedSource = defineRule({
  id: "resolve/unencrypted-source",
  severity: "warning",
  summary: "A pod's podspec downloads it over `http://` or `git://`.",
  explanation:
    "CocoaPods warns when it downloads the pod, so this is information once that version is in `Pods`.",
  example: {
    given: "Maps 1.0.0 is downloaded over HTTP, and 2.0.0 over HTTPS.",
    specs: {
      Maps: [
        { version: "1.0.0", source: { http: "http://example.com/Maps-1.0.0.zip" } },
        { version: "2.0.0", source: { http: "https://example.com/Maps-2.0.0.zip" } },
      ],
    },
    wrong: "pod 'Maps', '~> 1.0'",
    right: "pod 'Maps', '~> 2.0'",
  },
  toolOutput: ["uses the unencrypted '{protocol}' protocol to transfer the Pod"],
  on: podfiles,

  *check({ path }, project) {
    for (const { subject, url, at, isInstalled } of podspecDownloads(project, path)) {
      if (!/^(http|git):$/.test(url.protocol) || url.hostname === "localhost" || closureOf(url)) continue;
      yield {
        at,
        severity: isInstalled ? "information" : "warning",
        message: `${subject} is downloaded from ${url.hostname} over unencrypted ${url.protocol}//, so anyone on the network could change its code. Update the pod, or ask its authors to use https://.`,
      };
    }
  },
});
