// The settings that only the extension reads. `npm run docs` copies them into package.json and docs/settings.md.

import type { Schema } from "../../server/src/base/settings/schema.js";

export type ExtensionSetting = Schema & {
  readonly default: unknown;
  readonly scope: "window" | "resource" | "machine-overridable";
};

export const EXTENSION_SETTINGS: Record<string, ExtensionSetting> = {
  startWithWorkspace: {
    description:
      "Start podls in a workspace that has a Podfile, before any file is opened. Otherwise it starts with the " +
      "first Podfile or podspec that you open.",
    type: "boolean",
    default: true,
    scope: "window",
  },
  podCommand: {
    description:
      'The program that runs CocoaPods, and its first arguments, such as `["mise", "exec", "--", "pod"]`. ' +
      "By default, it is `bundle exec pod` in a project with a Gemfile, and otherwise `pod`.",
    type: "array",
    items: { type: "string" },
    default: [],
    scope: "machine-overridable",
  },
  "trace.server": {
    description: "How much of the server's traffic the output channel shows while its log level is Trace.",
    type: "string",
    enum: ["messages", "verbose"],
    default: "messages",
    scope: "window",
  },
};
