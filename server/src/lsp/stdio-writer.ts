import { AbstractMessageWriter, type Message, type MessageWriter } from "vscode-languageserver";

/**
 * Sends each message at once and in one piece. The library's writer waits a turn, and then wakes the editor
 * for the header and again for the body.
 */
export class StdioWriter extends AbstractMessageWriter implements MessageWriter {
  async write(message: Message): Promise<void> {
    const body = JSON.stringify(message);
    process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  end(): void {
    process.stdout.end();
  }
}
