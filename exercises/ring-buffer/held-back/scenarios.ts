import { FOREVER, NO_WAIT, settle, spawn } from "racelab";
import { Port, type ReceiverClass } from "../port";

/** A reader sleeps on each, and the later one is served first. Then both fill up. */
export function twoPorts(Receiver: ReceiverClass): void {
  const ports = [new Port(Receiver, 2, 0, "first"), new Port(Receiver, 3, 100, "second")];
  const sleepers = ports.map((port, index) => {
    const reader = spawn(() => port.read(FOREVER), { name: `reader ${index + 1}` });
    settle();
    return { port, reader };
  });
  for (const { port, reader } of sleepers.reverse()) {
    port.send(1);
    reader.join();
    settle();
  }
  for (const port of ports) {
    port.send(4);
    settle();
  }
  for (const port of ports) port.drain(NO_WAIT);
}
