import { insert } from "../base/text/span.js";
import type { TargetPlatform } from "../manifests/podfile/inheritance.js";
import { literalOf } from "../manifests/statement.js";
import { preferredQuote, quoted, replaceString } from "./ruby.js";
import type { Fix } from "./fix.js";

export function raisePlatform(
  text: string,
  { platform, version, statement }: TargetPlatform,
  to: string,
): Fix[] {
  const title = `Raise the platform to ${platform.display} ${to}`;
  // A computed version, such as React Native's minimum, gives way to the number.
  const span = version && (literalOf(version) ?? version.node);
  if (span) return [{ title, edits: [replaceString(text, span, to)] }];
  const name = statement.args.length === 1 ? statement.args[0]?.node : undefined;
  return name ? [{ title, edits: [insert(name.end, `, ${quoted(to, preferredQuote(text))}`)] }] : [];
}
