import type * as lsp from "vscode-languageserver";
import { DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import { fileKindOf } from "../base/file-kind.js";
import { nearestSettingsFile } from "../base/settings/file.js";
import { isPackageFile } from "../features/frameworks/package-files.js";
import type { Diagnostic } from "../rules/check.js";
import { documentationUrlOf } from "../workspace/installation.js";
import { packageFilesIn } from "./apps.js";
import type { Document } from "./document.js";
import { ignoreRefusal, type Session } from "./session.js";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

const FULL_SUPPORT = {
  relatedInformation: true,
  codeDescriptionSupport: true,
  tagSupport: { valueSet: [DiagnosticTag.Deprecated] },
};

/** These are the milliseconds until other files follow an edit, and until all follow a change from outside. */
const REVIEW_DELAY = { edit: 200, outside: 25 };

/** Unused answers are freed after this many edits, or this many milliseconds. */
const SWEEP_AFTER = { edits: 500, time: 5 * 60_000 };

export function serveDiagnostics(session: Session): lsp.ServerCapabilities {
  const { connection, capabilities, documents, events, store } = session;
  const clientPulls = capabilities.textDocument?.diagnostic !== undefined;
  const canRefresh = clientPulls && capabilities.workspace?.diagnostics?.refreshSupport === true;
  /** This is what the client shows for each path. */
  const pushed = new Map<string, { uri: string; items: lsp.Diagnostic[] }>();
  const pulled = new Map<string, lsp.Diagnostic[]>();
  const edited = new Set<string>();
  let sinceSweep = { edits: 0, time: Date.now() };

  const isOurs = ({ path, text }: Document) =>
    isPackageFile(path) || fileKindOf(path, () => text) !== undefined;

  function itemsFor(document: Document): lsp.Diagnostic[] {
    const found = session.diagnosticsOf(document.path);
    // A client that cannot be told to pull again gets all findings at once.
    const shown = clientPulls && !canRefresh ? found : session.typing.findingsToShow(document.path, found);
    return shown.map((it) => toProtocol(session, document, it));
  }

  /** A client that cannot be told to pull again, such as Neovim 0.11, shows pushed findings beside pulled ones. */
  function itemsSincePull(document: Document): lsp.Diagnostic[] {
    const items = itemsFor(document);
    // The pull for this text is yet to come, or went to the thread that served before this one.
    const shown = pulled.get(document.path) ?? items;
    pulled.set(document.path, shown);
    const known = new Set(shown.map((item) => JSON.stringify(item)));
    return items.filter((item) => !known.has(JSON.stringify(item)));
  }

  function push(document: Document, items: lsp.Diagnostic[]): void {
    pushed.set(document.path, { uri: document.uri, items });
    void connection.sendDiagnostics({ uri: document.uri, version: document.version, diagnostics: items });
  }

  function withdraw(path: string): void {
    const shown = pushed.get(path);
    pushed.delete(path);
    if (shown) void connection.sendDiagnostics({ uri: shown.uri, diagnostics: [] });
  }

  /** Brings all that is shown up to date, then lets go of what that no longer needs. */
  function review(): void {
    const open = documents.open.filter(isOurs);
    // No client asks about closed files. Yet the faults of a .podls.json explain why settings do not work, and a
    // package file is where a library was just added.
    const settingsFiles = open.flatMap(({ path }) => nearestSettingsFile(store.project, path) ?? []);
    const closed = [...settingsFiles, ...packageFilesIn(session)].filter(
      (path) => !documents.isOpen(path) && session.diagnosticsOf(path).length > 0,
    );
    const toPush = new Map(closed.map((path) => [path, itemsFor(documents.at(path))]));
    for (const document of canRefresh ? [] : open) {
      const items = clientPulls ? itemsSincePull(document) : itemsFor(document);
      if (items.length > 0 || !clientPulls) toPush.set(document.path, items);
    }
    // What libraries cause is unknown while the install is followed, and should not blink meanwhile.
    const isAwaited = (path: string) => isPackageFile(path) && store.isBusy;
    for (const path of pushed.keys()) if (!toPush.has(path) && !isAwaited(path)) withdraw(path);
    for (const [path, items] of toPush)
      if (!areSame(items, pushed.get(path)?.items)) push(documents.at(path), items);

    const outdated = (canRefresh ? open : []).filter((it) => !areSame(itemsFor(it), pulled.get(it.path)));
    if (outdated.filter(({ path }) => pulled.delete(path)).length > 0)
      ignoreRefusal(connection.languages.diagnostics.refresh());

    if (sinceSweep.edits >= SWEEP_AFTER.edits || Date.now() - sinceSweep.time >= SWEEP_AFTER.time) {
      store.sweep();
      sinceSweep = { edits: 0, time: Date.now() };
    }
  }

  const reviewAfterEdit = session.batched("diagnostics", REVIEW_DELAY.edit, review);
  const pushEdited = session.batched("diagnostics", 0, () => {
    const due = documents.open.filter(({ path }) => edited.delete(path));
    for (const document of due.filter(isOurs)) push(document, itemsFor(document));
  });

  events.on("stale", session.batched("diagnostics", REVIEW_DELAY.outside, review));
  events.on("edited", ({ path }) => {
    sinceSweep.edits++;
    reviewAfterEdit();
    if (clientPulls) {
      // The client asks by itself about the document that it has changed.
      pulled.delete(path);
      withdraw(path);
    } else {
      edited.add(path);
      pushEdited();
    }
  });
  events.on("closed", ({ path }) => {
    pulled.delete(path);
    edited.delete(path);
    withdraw(path);
    reviewAfterEdit();
  });
  events.on("moved", () => {
    for (const path of pushed.keys()) if (clientPulls || !documents.isOpen(path)) withdraw(path);
    if (canRefresh) ignoreRefusal(connection.languages.diagnostics.refresh());
  });

  connection.languages.diagnostics.on(async ({ textDocument: { uri } }) => {
    const items = await session.guarded(`diagnostics for ${uri}`, () => {
      const document = documents.withUri(uri);
      if (!document || !isOurs(document)) return undefined;
      const found = itemsFor(document);
      if (!documents.isOpen(document.path)) return found;
      pulled.set(document.path, found);
      withdraw(document.path);
      return found;
    });
    return { kind: "full", items: items ?? [] };
  });

  if (!clientPulls) return {};
  return {
    diagnosticProvider: { identifier: "podls", interFileDependencies: true, workspaceDiagnostics: false },
  };
}

export function toProtocol(
  { capabilities, documents }: Session,
  document: Document,
  diagnostic: Diagnostic,
): lsp.Diagnostic {
  const { at, code, severity, message, obsolete, related } = diagnostic;
  const support = diagnosticSupportOf(capabilities);
  const isStruck = obsolete && support.tagSupport?.valueSet.includes(DiagnosticTag.Deprecated);
  return {
    range: document.rangeOf(at),
    severity: SEVERITIES[severity],
    code,
    codeDescription: support.codeDescriptionSupport ? { href: documentationUrlOf(code) } : undefined,
    source: "podls",
    message,
    tags: isStruck ? [DiagnosticTag.Deprecated] : undefined,
    relatedInformation: support.relatedInformation
      ? related?.map((it) => ({
          location: documents.locationOf(it.at),
          message: it.message,
        }))
      : undefined,
  };
}

/** Pulling is newer than all these properties, and before LSP 3.18 had no capabilities for them. */
function diagnosticSupportOf({
  textDocument,
}: lsp.ClientCapabilities): lsp.PublishDiagnosticsClientCapabilities {
  const { diagnostic, publishDiagnostics } = textDocument ?? {};
  return { ...(publishDiagnostics ?? (diagnostic && FULL_SUPPORT)), ...diagnostic };
}

function areSame(items: readonly lsp.Diagnostic[], shown: readonly lsp.Diagnostic[] | undefined): boolean {
  return JSON.stringify(items) === JSON.stringify(shown);
}
