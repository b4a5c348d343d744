import { type ForwardedMessage, takeClaim, type Thread, type WorkerData } from "./thread.js";

export function workerThread({ urgentMessages }: WorkerData): Thread {
  return {
    dispatch(message: ForwardedMessage, handle) {
      if (message.isUrgent) Atomics.sub(urgentMessages, 0, 1);
      if (!message.claim || takeClaim(message.claim)) return handle(message);
    },
    beforeLongWork: () => Promise.resolve(),
    isWaitedFor: () => Atomics.load(urgentMessages, 0) > 0,
  };
}
