// VS Code finds icons and links in text that looks plain. These keep a pod author's words from being taken for them.

import type { Choice } from "../../server/src/lsp/custom-protocol.js";

/** A quick pick draws `$(name)` as an icon. */
export function asPlainItem({ label, description, detail }: Choice): Choice {
  const escaped = (text: string) => text.replace(/\$\([\w~-]+\)/g, "\\$&");
  return {
    label: escaped(label),
    description: description && escaped(description),
    detail: detail && escaped(detail),
  };
}

/** A notification makes a link of `[text](command:…)`. */
export function asPlainMessage(text: string): string {
  return text.replaceAll("](", "] (").trim();
}
