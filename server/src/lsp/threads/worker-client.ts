import { once } from "node:events";
import { Worker } from "node:worker_threads";
import {
  Message,
  type MessageWriter,
  type NotificationMessage,
  type RequestMessage,
  type ResponseMessage,
  type TextDocumentItem,
} from "vscode-languageserver";
import { LAUNCHER } from "../../workspace/installation.js";
import { type ForwardedMessage, sharedNumber, takeClaim, type Thread, type WorkerData } from "./thread.js";

/** The worker drops its long work for these, and begins it again afterwards. */
const URGENT = new Set(["textDocument/didChange", "textDocument/completion"]);

/** A mouse sends these without end, so they must not stop that work. The main thread answers if the worker is busy. */
const EITHER_ANSWERS = new Set(["textDocument/hover", "textDocument/definition"]);
/** The time is in milliseconds. */
const PATIENCE = 10;

/** By default a worker keeps 35 MB more for short-lived objects than the main thread does. */
const LIMITS = { maxYoungGenerationSizeMb: 6 };

/** Both threads number their requests from zero. */
const WORKER_ID = "worker:";
const SETUP_ID = "setup";

/** This is the main thread's end of the server in a worker, to which it stands in for the editor. */
export class WorkerClient {
  private constructor(
    private readonly worker: Worker,
    private readonly shared: WorkerData,
    private readonly editor: MessageWriter,
  ) {
    worker.on("message", (message: Message) => this.receive(message));
  }

  static async start(editor: MessageWriter): Promise<WorkerClient> {
    const workerData: WorkerData = { urgentMessages: sharedNumber() };
    const worker = new Worker(LAUNCHER, { argv: process.argv.slice(2), workerData, resourceLimits: LIMITS });
    // Nobody would answer any more, and an editor restarts a server that has ended.
    worker.on("exit", () => process.exit(1));
    // Its first message says that it listens.
    await once(worker, "message");
    return new WorkerClient(worker, workerData, editor);
  }

  setUp(messages: readonly Message[], documents: readonly TextDocumentItem[]): void {
    for (const message of messages)
      this.send(Message.isRequest(message) ? { ...message, id: SETUP_ID } : message);
    for (const textDocument of documents)
      this.send({ jsonrpc: "2.0", method: "textDocument/didOpen", params: { textDocument } });
  }

  /** Notifications go to both threads, so that the main one knows the documents when it has to answer. */
  readonly relay: Thread["dispatch"] = (message, handleHere) => {
    if (Message.isResponse(message)) {
      const id = String(message.id);
      if (!id.startsWith(WORKER_ID)) return handleHere(message);
      return this.send({ ...message, id: Number(id.slice(WORKER_ID.length)) });
    }
    const { method } = message as NotificationMessage;
    if (method === "shutdown" || method === "exit") return handleHere(message);

    const isUrgent = URGENT.has(method);
    if (isUrgent) Atomics.add(this.shared.urgentMessages, 0, 1);
    const claim = EITHER_ANSWERS.has(method) ? sharedNumber() : undefined;
    this.send({ ...message, isUrgent, claim });
    if (claim) setTimeout(() => takeClaim(claim) && handleHere(message), PATIENCE);
    if (!Message.isRequest(message)) return handleHere(message);
  };

  private receive(message: Message): void {
    if (Message.isResponse(message) && message.id === SETUP_ID) return;
    if (!Message.isRequest(message)) return void this.editor.write(message);
    // The main thread has registered the same already.
    if (message.method === "client/registerCapability")
      return this.send({ jsonrpc: "2.0", id: message.id, result: null });
    const request: RequestMessage = { ...message, id: `${WORKER_ID}${message.id}` };
    void this.editor.write(request);
  }

  private send(message: ForwardedMessage | RequestMessage | NotificationMessage | ResponseMessage): void {
    this.worker.postMessage(message);
  }
}
