import { setTimeout as sleep } from "node:timers/promises";
import {
  type Connection,
  DidChangeConfigurationNotification,
  type InitializeParams,
} from "vscode-languageserver";
import { isObject } from "../base/objects.js";
import { validateSettings } from "../base/settings/validation.js";
import type { Settings } from "../base/settings/settings.js";
import { pathOfUri } from "../workspace/uris.js";
import type { WorkspaceOptions } from "../workspace/workspace.js";

const SECTION = "podls";

/** This is how long, in milliseconds, first answers wait for a client that is slow to tell its settings. */
const PATIENCE = 1000;

/** Follows the editor's settings, folder by folder. */
export class Configuration {
  ready: Promise<unknown> = Promise.resolve();
  /** These are the URIs of the workspace folders. */
  readonly folders: Set<string>;

  private latestRequest = 0;

  constructor(
    private readonly connection: Connection,
    private readonly client: InitializeParams,
    private readonly overrides: Partial<Settings>,
    private readonly apply: (options: WorkspaceOptions) => void,
  ) {
    const { workspaceFolders, rootUri, initializationOptions } = client;
    this.folders = new Set(workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []));
    apply({
      openedFolders: this.folderPaths,
      initializationOptions: this.validated(initializationOptions),
      // Settings that are yet to come may forbid the network.
      overrides: this.canBeAsked ? { ...overrides, offline: true } : overrides,
    });
  }

  /** Call this once the client takes requests. */
  start(): void {
    const { workspace } = this.client.capabilities;
    this.connection.onDidChangeConfiguration(({ settings }) => {
      if (this.canBeAsked) void this.ask();
      else if (isObject(settings)) this.apply({ editor: this.validated(settings[SECTION]) });
    });
    if (workspace?.workspaceFolders) {
      this.connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        for (const { uri } of removed) this.folders.delete(uri);
        for (const { uri } of added) this.folders.add(uri);
        this.apply({ openedFolders: this.folderPaths });
        if (this.canBeAsked) void this.ask();
      });
    }
    if (this.canBeAsked) this.ready = Promise.race([this.ask(), sleep(PATIENCE, undefined, { ref: false })]);
    if (workspace?.didChangeConfiguration?.dynamicRegistration) {
      const { type } = DidChangeConfigurationNotification;
      this.connection.client.register(type, { section: SECTION }).catch(() => undefined);
    }
  }

  get folderPaths(): string[] {
    return [...this.folders].flatMap((uri) => pathOfUri(uri) ?? []);
  }

  private get canBeAsked(): boolean {
    return this.client.capabilities.workspace?.configuration === true;
  }

  private async ask(): Promise<void> {
    const request = ++this.latestRequest;
    const uris = [...this.folders];
    const items = [undefined, ...uris].map((scopeUri) => ({ scopeUri, section: SECTION }));
    const answer: unknown = await this.connection.workspace.getConfiguration(items).catch(() => undefined);
    if (request !== this.latestRequest) return;

    const [editor, ...scoped] = Array.isArray(answer) ? answer.map((it) => this.validated(it)) : [];
    const folders = new Map<string, Partial<Settings>>();
    for (const [index, uri] of uris.entries()) {
      const path = pathOfUri(uri)?.replace(/(?<=.)\/$/, "");
      if (path !== undefined) folders.set(path, scoped[index] ?? editor ?? {});
    }
    this.apply({ editor, folders, overrides: this.overrides });
  }

  /** Validates a section. It also holds the client's own settings, so unknown names are not an error. */
  private validated(section: unknown): Partial<Settings> {
    if (!isObject(section)) return {};
    // Editors write an unset value as null, and Lua an empty table as a list.
    const isSet = (value: unknown) => value !== null && !(Array.isArray(value) && value.length === 0);
    const { settings, faults } = validateSettings(
      Object.fromEntries(Object.entries(section).filter(([, it]) => isSet(it))),
    );
    for (const { isUnknown, keys, message } of faults) {
      if (!isUnknown || keys.length > 1) this.connection.console.warn(`In the editor's settings: ${message}`);
    }
    return settings;
  }
}
