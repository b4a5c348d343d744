import { Message, type MessageWriter, type NotificationMessage } from "vscode-languageserver";
import type { Movable, Thread } from "./thread.js";
import { WorkerClient } from "./worker-client.js";

/** With the open documents, these messages are all that a new session needs. */
const SETS_UP = /^(initialize|initialized|workspace\/didChange(Configuration|WorkspaceFolders))$/;

/** The main thread owns the connection. It serves by itself until there is long work, and then relays to a worker. */
export class MainThread implements Thread {
  private readonly setup: Message[] = [];
  private unanswered = 0;
  private starting?: Promise<WorkerClient>;
  private worker?: WorkerClient;

  constructor(private readonly writer: MessageWriter) {}

  readonly dispatch: Thread["dispatch"] = async (message, handle) => {
    if (this.worker) return this.worker.relay(message, handle);
    if (SETS_UP.test((message as NotificationMessage).method ?? "")) this.setup.push(message);
    if (!Message.isRequest(message)) return handle(message);
    this.unanswered++;
    try {
      await handle(message);
    } finally {
      this.unanswered--;
    }
  };

  async beforeLongWork(session: Movable): Promise<void> {
    const worker = await (this.starting ??= WorkerClient.start(this.writer));
    if (!this.worker) {
      // A request may be waiting for this very work, so the move is left for the next time.
      if (this.unanswered > 0) return;
      this.worker = worker;
      worker.setUp(this.setup, session.openDocuments());
      session.standBy();
    }
    return new Promise(() => undefined);
  }

  /** It cannot tell, since it reads no message while it works. */
  isWaitedFor(): boolean {
    return false;
  }
}
