import { parentPort, workerData } from "node:worker_threads";
import {
  type Connection,
  createConnection,
  ErrorCodes,
  IPCMessageReader,
  IPCMessageWriter,
  Message,
  type MessageStrategy,
  PortMessageReader,
  PortMessageWriter,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { MainThread } from "./threads/main-thread.js";
import type { Thread, WorkerData } from "./threads/thread.js";
import { workerThread } from "./threads/worker-thread.js";

export type Transport = "stdio" | "node-ipc";

type Phase = "uninitialized" | "running" | "shut down";

export interface Endpoint {
  readonly connection: Connection;
  readonly thread: Thread;
}

/** A worker thread's client is the main thread, whatever the transport is. */
export function connect(transport: Transport): Endpoint {
  // Whatever a library might print must not get between the messages.
  if (transport === "stdio") console.log = console.error;
  if (!parentPort) return connectToEditor(transport);
  const thread = workerThread(workerData as WorkerData);
  const connection = createConnection(new PortMessageReader(parentPort), new PortMessageWriter(parentPort), {
    messageStrategy: { handleMessage: thread.dispatch },
  });
  parentPort.postMessage("listening");
  return { connection, thread };
}

/** The connection passes on only the messages that the protocol allows in each phase of its life. */
function connectToEditor(transport: Transport): Endpoint {
  const isStdio = transport === "stdio";
  const reader = isStdio ? new StreamMessageReader(process.stdin) : new IPCMessageReader(process);
  const writer = isStdio ? new StreamMessageWriter(process.stdout) : new IPCMessageWriter(process);
  const thread = new MainThread(writer);
  let phase: Phase = "uninitialized";

  const handleMessage: MessageStrategy["handleMessage"] = (message, next) => {
    if (Message.isNotification(message) && phase !== "running" && message.method !== "exit") return;
    if (!Message.isRequest(message)) return thread.dispatch(message, next);

    const error = refusalOf(message.method, phase);
    if (error) {
      const response: ResponseMessage = { jsonrpc: "2.0", id: message.id, error };
      return writer.write(response);
    }
    if (message.method === "initialize") phase = "running";
    if (message.method === "shutdown") phase = "shut down";
    return thread.dispatch(message, next);
  };

  if (isStdio) {
    const exit = () => process.exit(phase === "shut down" ? 0 : 1);
    process.stdin.on("end", exit).on("close", exit);
  }
  return { connection: createConnection(reader, writer, { messageStrategy: { handleMessage } }), thread };
}

function refusalOf(method: string, phase: Phase): ResponseMessage["error"] {
  if (phase === "shut down") return { code: ErrorCodes.InvalidRequest, message: "The server has shut down." };
  if (phase === "running" && method === "initialize")
    return { code: ErrorCodes.InvalidRequest, message: "The server is already initialized." };
  if (phase === "uninitialized" && method !== "initialize")
    return { code: ErrorCodes.ServerNotInitialized, message: "Send initialize first." };
  return undefined;
}
