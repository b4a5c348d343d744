// The command "Add Pod…": search, then a target and a version.

import { commands, ProgressLocation, Range, type TextEditor, Uri, window, workspace } from "vscode";
import {
  ADD_POD_REQUEST,
  type AddPodAnswer,
  type AddPodParameters,
  POD_SEARCH_REQUEST,
  type PodCommand,
  type PodSearchAnswer,
  REQUIREMENTS_REQUEST,
  type RequirementsAnswer,
  RUN_POD_COMMAND,
} from "../../server/src/lsp/custom-protocol.js";
import { choosePodfile } from "./overview.js";
import { asPlainItem, asPlainMessage } from "./plain-text.js";
import type { Server } from "./server.js";

const ANY_VERSION = { label: "Any version", description: "no requirement" };
const ADD_ANYWAY = "Add Anyway";
const INSTALL = "Run pod install";
/** Each search may download podspecs, so it waits this many milliseconds for the next key. */
const SEARCH_DELAY = 120;

export async function addPod(server: Server): Promise<void> {
  const podfile = await choosePodfile(server);
  if (!podfile) return;
  const textDocument = { uri: podfile.uri };
  const found = await searchForPod(server, podfile.uri);
  if (!found) return;
  const { name, targets } = found;

  const title = `Add ${name}`;
  const items = targets.map((target) => ({ ...asPlainItem({ label: target }), target }));
  const picked =
    items.length > 1
      ? await window.showQuickPick(items, { title, placeHolder: "To which target?" })
      : items[0];
  if (!picked && items.length > 0) return;
  const request = { textDocument, name, target: picked?.target };

  const answer = await withProgress(
    `Resolving ${name}`,
    server.ask<RequirementsAnswer>(REQUIREMENTS_REQUEST, request),
  );
  if (!answer || answer.problem) return refuse(answer?.problem);
  const choices = [...answer.choices.map(asPlainItem), ANY_VERSION];
  const choice = await window.showQuickPick(choices, {
    title,
    placeHolder: "Which version?",
    matchOnDescription: true,
  });
  if (choice)
    await insert(server, { ...request, requirements: choice === ANY_VERSION ? [] : [choice.label] });
}

function searchForPod(
  server: Server,
  uri: string,
): Promise<{ name: string; targets: readonly string[] } | undefined> {
  const picker = window.createQuickPick();
  Object.assign(picker, {
    title: "Add Pod",
    placeholder: "Type a pod's name, and after a slash a subspec's",
    busy: true,
    // This keeps the server's order. It is not in VS Code's types yet; without it, the list is sorted by name.
    sortByLabel: false,
  });
  let shown: PodSearchAnswer | undefined;
  let timer: NodeJS.Timeout | undefined;

  async function search(): Promise<void> {
    const query = picker.value;
    const answer = await server.ask<PodSearchAnswer>(POD_SEARCH_REQUEST, { textDocument: { uri }, query });
    if (query !== picker.value) return;
    picker.busy = answer?.isPending ?? false;
    if (JSON.stringify(answer?.pods) === JSON.stringify(shown?.pods)) return;
    shown = answer;
    const active = picker.activeItems[0] === picker.items[0] ? undefined : picker.activeItems[0]?.label;
    picker.items = (answer?.pods ?? []).map((pod) => ({ ...asPlainItem(pod), alwaysShow: true }));
    // Summaries arrive later, and must not move the selection.
    const same = picker.items.filter(({ label }) => label === active);
    if (same.length > 0) picker.activeItems = same;
  }

  return new Promise((resolve) => {
    const following = server.onChange(search);
    picker.onDidChangeValue(() => {
      clearTimeout(timer);
      timer = setTimeout(() => void search(), SEARCH_DELAY);
    });
    picker.onDidAccept(() => {
      // Offline, a pod may be in no list, and can still be named.
      const name = picker.selectedItems[0]?.label ?? picker.value.trim();
      if (name === "") return;
      resolve({ name, targets: shown?.targets ?? [] });
      picker.hide();
    });
    picker.onDidHide(() => {
      clearTimeout(timer);
      following.dispose();
      picker.dispose();
      resolve(undefined);
    });
    picker.show();
    void search();
  });
}

async function insert(server: Server, request: AddPodParameters): Promise<void> {
  const { uri } = request.textDocument;
  const document = await workspace.openTextDocument(Uri.parse(uri));
  const answer = await withProgress(
    `Resolving ${request.name}`,
    server.ask<AddPodAnswer>(ADD_POD_REQUEST, request),
  );
  if (!answer || answer.status === "refused") return refuse(answer?.message);
  if (answer.status !== "resolved") {
    const question =
      answer.status === "conflict" ? "pod install would fail." : "The pod could not be verified.";
    if (!(await window.showWarningMessage(question, { modal: true, detail: answer.message }, ADD_ANYWAY)))
      return;
  }

  const editor = await window.showTextDocument(document);
  const isCurrent = document.version === answer.version && (await applyEdits(editor, answer.edits));
  if (!isCurrent) return refuse("The Podfile changed in the meantime. Add the pod again.");
  if (answer.status !== "resolved") return;
  const message = asPlainMessage(`Added ${request.name}. ${answer.message}`);
  void window.showInformationMessage(message, ...(workspace.isTrusted ? [INSTALL] : [])).then((chosen) => {
    const install: PodCommand = { podfile: uri, arguments: ["install"] };
    if (chosen) void commands.executeCommand(RUN_POD_COMMAND, install);
  });
}

function applyEdits(editor: TextEditor, edits: AddPodAnswer["edits"]): Thenable<boolean> {
  return editor.edit((builder) => {
    for (const {
      range: { start, end },
      newText,
    } of edits) {
      const range = new Range(start.line, start.character, end.line, end.character);
      builder.replace(range, newText);
      editor.revealRange(range);
    }
  });
}

function withProgress<T>(title: string, work: Promise<T>): Thenable<T> {
  return window.withProgress({ location: ProgressLocation.Window, title }, () => work);
}

function refuse(message = "The podls server gave no answer. See podls: Show Output."): void {
  void window.showWarningMessage(asPlainMessage(message));
}
