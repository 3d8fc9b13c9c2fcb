// The main thread's end of control-thread.ts.
import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import type { Frame, Sender } from "./tslab";

const CLOSE_WAIT_MS = 5_000;

export interface ControlOptions {
  address: string;
  key: string;
  /** The file of tslab's copy. */
  zeromq: string;
  /** The memory of the kernel's `InterruptGate`. */
  gate: SharedArrayBuffer;
}

export interface ControlData extends ControlOptions {
  /** The thread sets its one element as it ends. */
  closed: Int32Array;
}

export type ToControl = "close" | Frame[];
export type FromControl = "listening" | "interrupt" | Uint8Array[];

export interface ControlListener {
  onInterrupt(): void;
  /** Any other request, unread and unverified. */
  onRequest(replyTo: Sender, frames: Buffer[]): void;
}

/** Resolves once the socket listens. It stays open until the process exits. */
export async function openControl(
  options: ControlOptions,
  listener: ControlListener,
): Promise<void> {
  const closed = new Int32Array(new SharedArrayBuffer(4));
  const workerData: ControlData = { ...options, closed };
  const thread = new Worker(path.join(__dirname, "control-thread.js"), { workerData });
  const send = (order: ToControl): void => thread.postMessage(order);
  thread.on("message", (news: FromControl) => {
    if (news === "interrupt") listener.onInterrupt();
    if (Array.isArray(news)) {
      listener.onRequest(
        { send },
        news.map((frame) => Buffer.from(frame)),
      );
    }
  });
  await once(thread, "message");
  // zeromq aborts the process if a thread is ended while it waits for a message.
  process.once("exit", () => {
    send("close");
    Atomics.wait(closed, 0, 0, CLOSE_WAIT_MS);
  });
}
