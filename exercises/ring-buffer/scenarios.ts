import { choose, FOREVER, NO_WAIT, settle, spawn } from "racelab";
import { fail } from "racelab/checks";
import { Port, type ReceiverClass } from "./port";

/** Bytes come in bursts while nobody reads, and then all are read. */
export function bursts(
  Receiver: ReceiverClass,
  capacities: number[],
  sizes: number[],
  firstByte = 0,
): void {
  const port = new Port(Receiver, capacities[choose(capacities.length)], firstByte);
  for (const size of sizes) {
    port.send(size);
    settle();
    port.drain(NO_WAIT);
  }
}

/** The reader waits without a timeout, while bytes come at any moment. */
export function stream(
  Receiver: ReceiverClass,
  ...sizes: { capacity: number; bytes: number }[]
): void {
  const { capacity, bytes } = sizes[sizes.length > 1 ? choose(sizes.length) : 0];
  const port = new Port(Receiver, capacity);
  const readAll = (): void => {
    for (let byte: number | undefined; byte !== bytes;) {
      byte = port.read(FOREVER);
      if (byte === undefined) fail("assertion", "read(FOREVER) returned without a byte.");
    }
  };
  spawn(readAll, { name: "reader" });
  port.send(bytes);
  settle();
  // One more byte ends the reader. If it sleeps on an unread one, the checker finds the deadlock.
  if (port.unread.length === 0) port.send(1);
}
