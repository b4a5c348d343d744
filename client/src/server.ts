import { EventEmitter, type LogOutputChannel } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { CHANGED_NOTIFICATION } from "../../server/src/lsp/custom-protocol.js";

/** Manages the language server's process. Starts and stops take turns, however quickly they are requested. */
export class Server {
  private readonly changed = new EventEmitter<void>();
  /** Fires when the answers to `ask` may have changed. */
  readonly onChange = this.changed.event;
  private client: LanguageClient | undefined;
  private lastTurn: Promise<void> | undefined;

  constructor(
    private readonly module: string,
    private readonly output: LogOutputChannel,
  ) {}

  /** Stays true after a crash, so that typing does not start a broken server over and over. */
  get isWanted(): boolean {
    return this.lastTurn !== undefined;
  }

  /** Replaces the running server, if there is one. */
  start(): Promise<void> {
    return this.takeTurn(async () => {
      await this.disposeClient();
      // Loaded late, since most windows that activate the extension never need it.
      const { createClient } = await import("./language-client.js");
      this.client = createClient(this.module, this.output);
      this.client.onNotification(CHANGED_NOTIFICATION, () => this.changed.fire());
      await this.client.start();
      this.changed.fire();
    });
  }

  /** Sends a request. Returns undefined while no server runs, and if the request fails. */
  async ask<Answer>(method: string, parameters: object = {}): Promise<Answer | undefined> {
    await this.lastTurn;
    if (!this.client?.isRunning()) return undefined;
    return (await this.client.sendRequest<Answer | null>(method, parameters).catch(() => null)) ?? undefined;
  }

  stop(): Promise<void> {
    return this.takeTurn(() => this.disposeClient());
  }

  private takeTurn(action: () => Promise<void>): Promise<void> {
    this.lastTurn = Promise.resolve(this.lastTurn)
      .then(action)
      .catch((error: unknown) => this.output.error("The server could not start.", error));
    return this.lastTurn;
  }

  private async disposeClient(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    // A server that hangs or has crashed cannot shut down in order, and those are the ones people restart.
    await client
      ?.dispose()
      .catch((error: unknown) => this.output.warn("The server did not stop in order.", error));
  }
}
