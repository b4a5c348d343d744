import { setTimeout as sleep } from "node:timers/promises";
import { CompletionItem, CompletionList, languages, type Position, Range } from "vscode";
import type { Middleware } from "vscode-languageclient/node";
import { MANIFESTS } from "./documents.js";

/** How often to ask again for a list that is being downloaded, and after how many milliseconds. */
const DOWNLOAD_WAIT = { attempts: 20, interval: 250 };

/** Works around two things that VS Code does with an empty list. */
export const provideCompletionItem: Middleware["provideCompletionItem"] = async (
  document,
  position,
  context,
  token,
  next,
) => {
  const { version } = document;
  let answer = await next(document, position, context, token);
  // It closes the list even if it is incomplete, and typing on inside a string does not reopen it.
  for (let attempt = 0; attempt < DOWNLOAD_WAIT.attempts && isPending(answer); attempt++) {
    await sleep(DOWNLOAD_WAIT.interval);
    if (token.isCancellationRequested || document.version !== version) break;
    answer = await next(document, position, context, token);
  }

  // It falls back on the words of the file, so that Enter can turn a finished word into a longer one.
  const isEmpty = (answer instanceof CompletionList ? answer.items : (answer ?? [])).length === 0;
  const followsCode = position.character > document.lineAt(position).firstNonWhitespaceCharacterIndex;
  return isEmpty && followsCode && languages.match(MANIFESTS, document) ? [hiddenItem(position)] : answer;
};

function isPending(answer: unknown): boolean {
  return answer instanceof CompletionList && answer.isIncomplete === true && answer.items.length === 0;
}

/** This item counts as an answer, but is never shown, since no line matches its filter. */
function hiddenItem(position: Position): CompletionItem {
  const item = new CompletionItem("podls");
  item.range = new Range(position.with({ character: 0 }), position);
  item.filterText = "\n";
  return item;
}
