// Serves Jupyter's control socket, on a thread of its own so that a busy cell cannot hold it up.
import { createHmac, randomUUID } from "node:crypto";
import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";
import type { MessagePort } from "node:worker_threads";
import type { ControlData, FromControl, ToControl } from "./control";
import { InterruptGate } from "./interrupt-gate";
import { sendWithoutWaiting } from "./tslab";
import type { Frame, Router } from "./tslab";

/** On the wire, a message is its route, this, a signature, and four parts in JSON. */
const DELIMITER = "<IDS|MSG>";

async function serve(main: MessagePort, options: ControlData): Promise<void> {
  const zeromq = createRequire(__filename)(options.zeromq) as { Router: new () => Router };
  const gate = new InterruptGate(options.gate);
  const tell = (news: FromControl): void => main.postMessage(news);
  const socket = new zeromq.Router();
  sendWithoutWaiting(socket);
  await socket.bind(options.address);
  process.once("exit", () => {
    Atomics.store(options.closed, 0, 1);
    Atomics.notify(options.closed, 0);
  });
  main.on("message", (order: ToControl) => {
    if (order === "close") socket.close();
    else void socket.send(order);
  });
  tell("listening");

  for await (const frames of socket) {
    const reply = replyToInterrupt(frames, options.key);
    if (reply) {
      gate.interrupt();
      tell("interrupt");
      await socket.send(reply);
    } else {
      tell(frames);
    }
  }
  main.close();
}

/** Undefined for anything but an `interrupt_request` that is signed with `key`. */
function replyToInterrupt(frames: Buffer[], key: string): Frame[] | undefined {
  const start = frames.findIndex((frame) => frame.toString() === DELIMITER) + 1;
  const [signature, ...request] = frames.slice(start, start + 5);
  if (signature?.toString() !== sign(request, key)) return undefined;
  const parent = JSON.parse(request[0].toString()) as { msg_type: string };
  if (parent.msg_type !== "interrupt_request") return undefined;

  const date = new Date().toISOString();
  const header = { ...parent, msg_id: randomUUID(), msg_type: "interrupt_reply", date };
  const reply = [header, parent, {}, { status: "ok" }].map((part) => JSON.stringify(part));
  return [...frames.slice(0, start), sign(reply, key), ...reply];
}

function sign(parts: Frame[], key: string): string {
  const hmac = createHmac("sha256", key);
  for (const part of parts) hmac.update(part);
  return hmac.digest("hex");
}

if (parentPort) void serve(parentPort, workerData as ControlData);
