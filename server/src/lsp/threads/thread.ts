// The evaluator cannot pause inside a Ruby method, and an app's scripts run for a second or more. So when it meets
// an app, the server moves to a worker thread. docs/architecture.md describes the arrangement, under "Threads".

import type { Message, MessageStrategy, TextDocumentItem } from "vscode-languageserver";

/** This is the thread on which a session runs. */
export interface Thread {
  /** Passes a message of the client to the thread that is to handle it. */
  readonly dispatch: MessageStrategy["handleMessage"];
  /** It never resolves once a worker has taken over. */
  beforeLongWork(session: Movable): Promise<void>;
  isWaitedFor(): boolean;
}

export interface Movable {
  openDocuments(): TextDocumentItem[];
  /** From now on, the session only answers what it is asked. */
  standBy(): void;
}

/** This is a message of the client as the worker gets it. */
export interface ForwardedMessage extends Message {
  /** It is given if either thread may answer. */
  readonly claim?: Int32Array;
  /** It is counted in `WorkerData.urgentMessages` until the worker reads it. */
  readonly isUrgent?: boolean;
}

export interface WorkerData {
  readonly urgentMessages: Int32Array;
}

/** Returns a number that both threads see, starting at zero. */
export function sharedNumber(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** Returns true to the first thread that calls it, and to no other. */
export function takeClaim(claim: Int32Array): boolean {
  return Atomics.exchange(claim, 0, 1) === 0;
}
