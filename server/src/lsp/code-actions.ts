import { once } from "node:events";
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type ServerCapabilities,
} from "vscode-languageserver";
import type { TextEdit } from "../base/text/span.js";
import type { OpenFile, Refactoring } from "../features/feature.js";
import { isPackageFile, type LibraryDiagnostic } from "../features/frameworks/package-files.js";
import { openFile, refactor } from "../features/index.js";
import { podLineAt } from "../features/pods/upgrades.js";
import { offersConversion } from "../features/swiftpm/conversion-offer.js";
import { podfileOfLockfile } from "../manifests/neighbors.js";
import { type Diagnostic, diagnosticsOf } from "../rules/check.js";
import { fixAll } from "../rules/fix-all.js";
import { ignoreFix } from "../rules/ignore-fix.js";
import { toProtocol } from "./diagnostics.js";
import type { Document } from "./document.js";
import { RUN_POD_COMMAND } from "./custom-protocol.js";
import { toCommands } from "./edit-command.js";
import type { Session } from "./session.js";
import { conversionAction } from "./swiftpm.js";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.podls`;
/** The time is in milliseconds. */
const MAX_WAIT_FOR_UPGRADES = 1000;

export function serveCodeActions(session: Session): ServerCapabilities {
  const takesLiterals = session.capabilities.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
  session.connection.onCodeAction((parameters) =>
    session.guarded(`code actions for ${parameters.textDocument.uri}`, async () => {
      const document = session.documents.withUri(parameters.textDocument.uri);
      const file = document && openFile(session.store.project, document.path);
      if (!document || !(file || isPackageFile(document.path))) return undefined;
      const { only } = parameters.context;
      const isWanted = (kind = "") => only?.some((it) => kind === it || kind.startsWith(`${it}.`)) ?? true;
      const actions = isWanted(CodeActionKind.QuickFix) ? quickFixes(session, document, parameters) : [];
      if (file && (only?.some((kind) => kind.startsWith(CodeActionKind.Refactor)) ?? true)) {
        for (const { title, kind, edits } of await refactorings(session, file, document, parameters)) {
          actions.push({
            title,
            kind: `${CodeActionKind.Refactor}.${kind}`,
            edit: document.workspaceEditOf(edits),
          });
        }
        if (offersConversion(file, document.spanOf(parameters.range)))
          actions.push(conversionAction(document.uri));
      }
      // It takes several rounds of analysis, too much for each move of the cursor.
      if (file && only && isWanted(FIX_ALL)) actions.push(...(await fixAllAction(session, document)));
      const wanted = actions.filter(({ kind }) => isWanted(kind));
      return takesLiterals ? wanted : toCommands(session, document, wanted);
    }),
  );
  if (!takesLiterals) return { codeActionProvider: true };
  const { QuickFix, RefactorRewrite, RefactorExtract } = CodeActionKind;
  return { codeActionProvider: { codeActionKinds: [QuickFix, RefactorRewrite, RefactorExtract, FIX_ALL] } };
}

/**
 * Upgrades are offered only once they are verified, and a client cannot be told to ask again. So a user who asks
 * for them waits a moment; the requests that an editor sends by itself never wait.
 */
async function refactorings(
  { store, events, documents, analysis }: Session,
  file: OpenFile,
  document: Document,
  { range, context }: CodeActionParams,
): Promise<Refactoring[]> {
  const selection = document.spanOf(range);
  const providers = await analysis.providers();
  let found = refactor(file, selection, providers);
  if (context.triggerKind === CodeActionTriggerKind.Automatic || !podLineAt(file, selection.start))
    return found;
  const signal = AbortSignal.timeout(MAX_WAIT_FOR_UPGRADES);
  while (store.isBusy && !signal.aborted) {
    await once(events, "stale", { signal }).catch(() => undefined);
    if (documents.withUri(document.uri)?.text !== document.text) return [];
    found = refactor(file, selection, providers);
  }
  return found;
}

function quickFixes(
  session: Session,
  document: Document,
  { range, context }: CodeActionParams,
): CodeAction[] {
  const { project } = session.store;
  const takesPreferred = session.capabilities.textDocument?.codeAction?.isPreferredSupport;
  const selection = document.spanOf(range);
  // Some editors name all findings of the cursor's line.
  const named = new Set(context.diagnostics.map((it) => `${it.code} ${document.offsetAt(it.range.start)}`));
  // An editor asks by itself after each key, and must not get a light bulb for a finding that is held back.
  const onlyNamed =
    context.triggerKind === CodeActionTriggerKind.Automatic && session.typing.isUnderWay(document.path);
  const isSelected = ({ at }: Diagnostic) => at.start <= selection.end && selection.start <= at.end;
  const found = session
    .diagnosticsOf(document.path)
    .filter((it) => named.has(`${it.code} ${it.at.start}`) || (!onlyNamed && isSelected(it)));

  const actionFor = (
    diagnostic: Diagnostic | LibraryDiagnostic,
    fix: Diagnostic["fixes"][number],
  ): CodeAction[] => {
    const fixed = "podfile" in diagnostic ? session.documents.at(diagnostic.podfile) : document;
    const { title } = fix;
    const action = {
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toProtocol(session, document, diagnostic)],
    };
    if ("edits" in fix)
      return [
        {
          ...action,
          edit: fixed.workspaceEditOf(fix.edits),
          isPreferred: takesPreferred ? fix.safe : undefined,
        },
      ];
    if (!session.commands.includes(RUN_POD_COMMAND)) return [];
    const target = { podfile: podfileUriFor(session, fixed), arguments: fix.podArguments };
    return [{ ...action, command: { title, command: RUN_POD_COMMAND, arguments: [target] } }];
  };
  const remedies = found.flatMap((diagnostic) =>
    diagnostic.fixes.flatMap((fix) => actionFor(diagnostic, fix)),
  );
  const silencers = found.flatMap((diagnostic) => {
    const fix = "podfile" in diagnostic ? undefined : ignoreFix(project, diagnostic);
    return fix ? actionFor(diagnostic, fix) : [];
  });
  const effectOf = ({ title, edit, command }: CodeAction) => JSON.stringify([title, edit, command]);
  return [...new Map([...remedies, ...silencers].map((action) => [effectOf(action), action])).values()];
}

/** A finding in a lockfile is fixed by running CocoaPods on the Podfile beside it. */
function podfileUriFor({ store, documents }: Session, { path, uri }: Document): string {
  const podfile = path.endsWith(".lock") ? podfileOfLockfile(store.project, path) : undefined;
  return podfile ? documents.at(podfile.path).uri : uri;
}

async function fixAllAction({ store, analysis }: Session, document: Document): Promise<CodeAction[]> {
  const { path, text } = document;
  const fixed = await fixAll(text, (draft) =>
    store.withOverlay(path, draft, (project) => diagnosticsOf(project, path, analysis.rules)),
  );
  if (fixed === text) return [];
  return [
    {
      title: "Apply all safe podls fixes",
      kind: FIX_ALL,
      edit: document.workspaceEditOf([difference(text, fixed)]),
    },
  ];
}

/**
 * Returns an edit that spans only the lines from the first change to the last, so that a cursor outside them stays
 * put.
 */
function difference(before: string, after: string): TextEdit {
  const [old, fresh] = [before.split(/(?<=\n)/), after.split(/(?<=\n)/)];
  const shorter = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === fresh[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const lengthOf = (count: number) => old.slice(0, count).join("").length;
  return {
    start: lengthOf(head),
    end: lengthOf(old.length - tail),
    text: fresh.slice(head, fresh.length - tail).join(""),
  };
}
