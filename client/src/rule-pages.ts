// A finding's code opens its entry of the rule reference, rendered.

import { readFile } from "node:fs/promises";
import { commands, type Disposable, Uri, window, workspace } from "vscode";
import { type RuleEntry, ruleEntriesIn } from "./rule-entries.js";

const SHOW_RULE = "podls.showRule";
const SCHEME = "podls-rule";

/** `reference` is the path of docs/rules.md. */
export function offerRulePages(reference: string): Disposable[] {
  const entries = async () => ruleEntriesIn(await readFile(reference, "utf8"));

  async function showRule(anchor?: unknown): Promise<void> {
    const all = await entries();
    const entry = all.find((each) => each.anchor === anchor) ?? (await pickRule(all));
    if (!entry) return;
    await commands.executeCommand(
      "markdown.showPreviewToSide",
      Uri.from({ scheme: SCHEME, path: `/${entry.code}` }),
    );
  }

  return [
    commands.registerCommand(SHOW_RULE, showRule),
    workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: async ({ path }) =>
        (await entries()).find(({ code }) => `/${code}` === path)?.page,
    }),
  ];
}

/** Converts a URI from the server. VS Code would open a link into the rule reference as text, at its first line. */
export function parseServerUri(text: string): Uri {
  const uri = Uri.parse(text);
  if (!uri.path.endsWith("/docs/rules.md") || uri.fragment === "") return uri;
  return Uri.from({ scheme: "command", path: SHOW_RULE, query: JSON.stringify([uri.fragment]) });
}

async function pickRule(entries: readonly RuleEntry[]): Promise<RuleEntry | undefined> {
  const items = entries.map((entry) => ({ label: entry.code, detail: entry.summary, entry }));
  return (await window.showQuickPick(items, { placeHolder: "Which rule?", matchOnDetail: true }))?.entry;
}
