// Each setting is described here alone. `npm run docs` makes the JSON schema, the extension's settings and the
// table in docs/settings.md from it. Descriptions may use `code`, but no other Markdown.

import type { OwnPackage, Policy, Settings } from "./settings.js";

/** This is the part of JSON Schema that settings need. */
export type Schema = { readonly description?: string } & (
  | { readonly type: "boolean" }
  | {
      readonly type: "string";
      readonly enum?: readonly string[];
      readonly pattern?: string;
      readonly examples?: readonly string[];
    }
  | { readonly type: "array"; readonly items: Schema }
  | {
      readonly type: "object";
      readonly properties?: Readonly<Record<string, Schema>>;
      readonly additionalProperties: Schema | false;
    }
);

const TEXT: Schema = { type: "string" };

export const RULE_CHOICE: Schema = {
  type: "string",
  enum: ["error", "warning", "information", "hint", "off"],
};

const POLICY: Record<keyof Policy, Schema> = {
  banned: {
    description: "Pods that must not be used, each with the reason to show. Names may contain `*`.",
    type: "object",
    additionalProperties: TEXT,
  },
  restricted: {
    description: "Pods that may reach only some `targets` or build `configurations`. Names may contain `*`.",
    type: "object",
    additionalProperties: {
      type: "object",
      properties: {
        targets: { description: "The only targets that may use the pod.", type: "array", items: TEXT },
        configurations: {
          description: "The only build configurations that may link the pod, such as `Debug`.",
          type: "array",
          items: TEXT,
        },
      },
      additionalProperties: false,
    },
  },
  allowedLicenses: {
    description: "The only licenses that pods may have, such as `MIT`.",
    type: "array",
    items: TEXT,
  },
  pinGitPods: {
    description: "Require a `:tag` or `:commit` on every pod that comes from Git.",
    type: "boolean",
  },
};

const OWN_PACKAGE: Record<keyof OwnPackage, Schema> = {
  url: { description: "The package's repository. Leave it out to say that the pod has no package.", ...TEXT },
  products: { description: "The products to link; by default, the pod's name.", type: "array", items: TEXT },
  since: { description: "The first version that has the package.", ...TEXT },
  module: { description: "The module to import, if the pod's has another name.", ...TEXT },
  lastPodVersion: { description: "The last version that is published as a pod.", ...TEXT },
  note: { description: "What else to know when moving.", ...TEXT },
};

export const SETTING_SCHEMAS: Record<keyof Settings, Schema> = {
  offline: {
    description:
      "Make no network request. podls then knows only the published pods that are already on disk.",
    type: "boolean",
  },
  env: {
    description:
      "The variables that a Podfile or podspec finds in `ENV`, such as `USE_FRAMEWORKS`. The real environment is never read.",
    type: "object",
    additionalProperties: TEXT,
  },
  rules: {
    description:
      "The severity of findings (`error`, `warning`, `information`, `hint` or `off`), by code or by category, as in `lock/*`. A code wins over its category.",
    type: "object",
    additionalProperties: RULE_CHOICE,
  },
  exclude: {
    description:
      "Files and folders not to check, such as fixtures and vendored code. Patterns are as in `.gitignore`.",
    type: "array",
    items: TEXT,
  },
  deployment: {
    description:
      "Judge as `pod install --deployment` would, which fails when Podfile.lock would have to change.",
    type: "boolean",
  },
  xcode: {
    description:
      "The version of Xcode that builds the project, such as `26.1`, for the `build/` findings. By default, podls reads `.xcode-version`, or else the Xcode project.",
    type: "string",
    pattern: String.raw`^(\d{1,2}(\.\d{1,2}){0,2})?$`,
    examples: ["26.1"],
  },
  policy: {
    description: "Your team's own rules about pods.",
    type: "object",
    properties: POLICY,
    additionalProperties: false,
  },
  packages: {
    description: "The Swift packages that take the place of your own pods, by pod or subspec.",
    type: "object",
    additionalProperties: { type: "object", properties: OWN_PACKAGE, additionalProperties: false },
  },
  inlayHints: {
    description: "In the editor, show the locked or predicted version after each pod, and any newer one.",
    type: "boolean",
  },
  codeLens: {
    description:
      "In the editor, show links that run `pod install`, `pod update` and `pod lib lint` above their lines.",
    type: "boolean",
  },
};
