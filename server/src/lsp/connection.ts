import {
  type Connection,
  createConnection,
  ErrorCodes,
  IPCMessageReader,
  IPCMessageWriter,
  Message,
  type MessageStrategy,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";

export type Transport = "stdio" | "node-ipc";

type Phase = "uninitialized" | "running" | "shut down";

/** Opens a connection that passes on only the messages that the protocol allows in each phase of its life. */
export function connect(transport: Transport): Connection {
  const isStdio = transport === "stdio";
  const reader = isStdio ? new StreamMessageReader(process.stdin) : new IPCMessageReader(process);
  const writer = isStdio ? new StreamMessageWriter(process.stdout) : new IPCMessageWriter(process);
  let phase: Phase = "uninitialized";

  const handleMessage: MessageStrategy["handleMessage"] = (message, next) => {
    if (Message.isNotification(message) && phase !== "running" && message.method !== "exit") return;
    if (!Message.isRequest(message)) return next(message);

    const error = refusalOf(message.method, phase);
    if (error) {
      const response: ResponseMessage = { jsonrpc: "2.0", id: message.id, error };
      return writer.write(response);
    }
    if (message.method === "initialize") phase = "running";
    if (message.method === "shutdown") phase = "shut down";
    return next(message);
  };

  if (isStdio) {
    // Whatever a library might print must not get between the messages.
    console.log = console.error;
    const exit = () => process.exit(phase === "shut down" ? 0 : 1);
    process.stdin.on("end", exit).on("close", exit);
  }
  return createConnection(reader, writer, { messageStrategy: { handleMessage } });
}

function refusalOf(method: string, phase: Phase): ResponseMessage["error"] {
  if (phase === "shut down") return { code: ErrorCodes.InvalidRequest, message: "The server has shut down." };
  if (phase === "running" && method === "initialize")
    return { code: ErrorCodes.InvalidRequest, message: "The server is already initialized." };
  if (phase === "uninitialized" && method !== "initialize")
    return { code: ErrorCodes.ServerNotInitialized, message: "Send initialize first." };
  return undefined;
}
