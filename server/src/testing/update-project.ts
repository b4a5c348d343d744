// A spec repo in which some updates work and others only seem to, for the tests of all that offers them.

import { specRepo } from "./spec-repo.js";

const release = (version: string, dependencies = {}, ios = "13.0") => ({
  version,
  dependencies,
  platforms: { ios },
});

export const UPDATE_REPO = specRepo({
  Wire: ["4.0", "4.9", "5.0", "6.0-beta"],
  // Its new version needs a new Wire.
  Router: [release("1.0", { Wire: ["~> 4.0"] }), release("1.1", { Wire: ["~> 5.0"] })],
  // It keeps Wire where it is.
  Legacy: release("1.0", { Wire: ["= 4.0"] }),
  Modern: [release("1.0"), release("1.1"), release("2.0"), release("3.0", {}, "17.0")],
  Plain: ["1.0", "2.0"],
  Twin: ["1.0", "3.0"],
});

export function appWith(...lines: string[]): string {
  return `platform :ios, '15.0'\ntarget 'App' do\n${lines.map((line) => `  ${line}\n`).join("")}end\n`;
}

/** Each pod is written as `Name (version)`, followed by those that it needs. */
export function lockfileWith(direct: readonly string[], ...pods: (readonly string[])[]): string {
  const entries = pods.map(
    ([pod, ...needs]) =>
      `  - ${pod}${needs.length > 0 ? ":" : ""}\n${needs.map((each) => `    - ${each}\n`).join("")}`,
  );
  return `PODS:\n${entries.join("")}\nDEPENDENCIES:\n${direct.map((name) => `  - ${name}\n`).join("")}`;
}
