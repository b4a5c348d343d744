import { EventEmitter } from "node:events";
import type {
  ClientCapabilities,
  Connection,
  InitializeParams,
  TextDocumentIdentifier,
  TextDocumentItem,
  TextDocumentPositionParams,
} from "vscode-languageserver";
import { reportFailure } from "../base/failures.js";
import { isObject } from "../base/objects.js";
import type { Settings } from "../base/settings/settings.js";
import type { Store } from "../base/query/store.js";
import type { Cursor, FeatureProvider, OpenFile } from "../features/feature.js";
import {
  isPackageFile,
  type LibraryDiagnostic,
  libraryDiagnostics,
} from "../features/frameworks/package-files.js";
import { openFile } from "../features/index.js";
import type { Diagnostic } from "../rules/check.js";
import type { Rule } from "../rules/rule.js";
import { editorDiagnosticsOf } from "../workspace/editor-diagnostics.js";
import { Workspace } from "../workspace/workspace.js";
import { podfilesOf } from "./apps.js";
import { Configuration } from "./configuration.js";
import type { Endpoint } from "./connection.js";
import type { Document } from "./document.js";
import { Documents } from "./documents.js";
import type { Movable } from "./threads/thread.js";
import { pauseInTyping } from "./typing-pause.js";
import { Typing } from "./typing.js";
import { WorkspaceFiles } from "./workspace-files.js";

/** The rules and feature providers whose answers the server gives. */
export interface Analysis {
  readonly rules: readonly Rule[];
  /** They are loaded on first use, so that the first findings do not wait for them. */
  providers(): Promise<readonly FeatureProvider[]>;
}

export interface SessionEvents {
  /** A document was opened or changed. */
  edited: [Document];
  saved: [Document];
  closed: [Document];
  /** Answers may differ though nobody typed: the disk or the settings changed, or slow work has finished. */
  stale: [];
  /** A worker thread has taken over, and knows nothing of what the client shows. */
  moved: [];
}

/** A session is what all groups of requests share. */
export class Session implements Movable {
  readonly connection: Connection;
  readonly capabilities: ClientCapabilities;
  readonly clientName: string;
  /** These are the commands that the client says it can run. */
  readonly commands: readonly unknown[];
  /** The client knows podls' additions to the protocol. */
  readonly knowsExtensions: boolean;
  readonly events = new EventEmitter<SessionEvents>();
  readonly store: Store;
  readonly documents: Documents;
  readonly typing: Typing;
  readonly workspaceFiles: WorkspaceFiles;
  readonly configuration: Configuration;

  private isStandingBy = false;

  constructor(
    { connection, thread }: Endpoint,
    parameters: InitializeParams,
    flags: Partial<Settings>,
    readonly analysis: Analysis,
  ) {
    const options = isObject(parameters.initializationOptions) ? parameters.initializationOptions : {};
    const proxy = typeof options.proxy === "string" ? options.proxy : undefined;
    const workspace = new Workspace(
      {},
      { proxy: () => proxy },
      { beforeLongWork: () => thread.beforeLongWork(this), isWaitedFor: () => thread.isWaitedFor() },
    );
    const stale = () => this.events.emit("stale");

    this.connection = connection;
    this.capabilities = parameters.capabilities;
    this.clientName = parameters.clientInfo?.name ?? "";
    this.commands = Array.isArray(options.commands) ? options.commands : [];
    this.knowsExtensions = Array.isArray(options.commands);
    this.store = workspace.store;
    this.store.onAnswer = stale;
    this.store.beforeBackgroundWork = pauseInTyping(this.events);
    this.documents = new Documents(connection, this.store, this.events);
    this.typing = new Typing(this.events, () => this.store.isBusy);
    this.workspaceFiles = new WorkspaceFiles(workspace);
    const overrides = options.trusted === false ? { ...flags, offline: true } : flags;
    this.configuration = new Configuration(connection, parameters, overrides, (sources) => {
      workspace.configure(sources);
      this.workspaceFiles.forget();
      stale();
    });
  }

  openDocuments(): TextDocumentItem[] {
    return this.documents.open.map((document) => document.asItem());
  }

  standBy(): void {
    this.isStandingBy = true;
    this.store.beforeBackgroundWork = () => new Promise(() => undefined);
    this.events.emit("moved");
  }

  /** Returns a file's findings with the editor's severities, those that typing holds back included. */
  diagnosticsOf(path: string, project = this.store.project): (Diagnostic | LibraryDiagnostic)[] {
    if (!isPackageFile(path)) return editorDiagnosticsOf(project, path, this.analysis.rules);
    const found = podfilesOf(this, project, path).flatMap((podfile) => this.diagnosticsOf(podfile, project));
    return libraryDiagnostics(project, path, found);
  }

  /** Returns a request handler for files of podls' kinds. It answers null for any other, and if it throws. */
  forFile<Parameters extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (file: OpenFile, document: Document, parameters: Parameters) => Result | undefined,
  ): (parameters: Parameters) => Promise<Awaited<Result> | null> {
    return (parameters) =>
      this.guarded(`a request about ${parameters.textDocument.uri}`, () => {
        const document = this.documents.withUri(parameters.textDocument.uri);
        const file = document && openFile(this.store.project, document.path);
        return file && answer(file, document, parameters);
      });
  }

  forCursor<Parameters extends TextDocumentPositionParams, Result>(
    answer: (cursor: Cursor, document: Document, parameters: Parameters) => Result | undefined,
  ): (parameters: Parameters) => Promise<Awaited<Result> | null> {
    return this.forFile((file, document, parameters: Parameters) =>
      answer({ ...file, offset: document.offsetAt(parameters.position) }, document, parameters),
    );
  }

  /** Does the work once the settings are known. If it throws, that is logged and the answer is null. */
  async guarded<Result>(activity: string, work: () => Result | undefined): Promise<Awaited<Result> | null> {
    await this.configuration.ready;
    try {
      return (await work()) ?? null;
    } catch (error) {
      reportFailure(activity, error);
      return null;
    }
  }

  /** Returns a function that has the work done after `delay` milliseconds, once for all calls until then. */
  batched(activity: string, delay: number, work: () => void): () => void {
    let timer: NodeJS.Timeout | undefined;
    const run = () => {
      timer = undefined;
      if (!this.isStandingBy) void this.guarded(activity, work);
    };
    return () => void (timer ??= setTimeout(run, delay).unref());
  }
}

/** Ignores the failure of a request that the client may decline without harm. */
export function ignoreRefusal(request: Promise<unknown>): void {
  request.catch(() => undefined);
}
