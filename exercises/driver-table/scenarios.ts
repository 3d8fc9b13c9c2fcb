import { connectIrq, enableIrq, raiseIrq } from "racelab";
import { fail } from "racelab/checks";
import { Board, type StartDrivers } from "./board";

const SPARE_LINE = 31;

const boards = {
  order: new Board({
    sensor: { priority: 90 },
    clock: { priority: 0 },
    bus: { priority: 10 },
    pins: { priority: 9 },
  }),
  ties: new Board({
    uart2: { priority: 5 },
    uart1: { priority: 5 },
    uart10: { priority: 5 },
    Uart3: { priority: 5 },
    watchdog: { priority: 1 },
  }),
  ownLines: new Board({
    timer: { priority: 1, irq: 0 },
    led: { priority: 2 },
    button: { priority: 3, irq: 4 },
  }),
  waitsForBus: new Board({
    bus: { priority: 1, irq: 2 },
    sensor: { priority: 2, irq: 3, waitsFor: "bus" },
  }),
  oneFails: new Board({
    radio: { priority: 1, irq: 6, fails: true },
    button: { priority: 2, irq: 4 },
  }),
  sharedLine: new Board({ uart: { priority: 1, irq: 5 }, spi: { priority: 2, irq: 5 } }),
};

export function order(start: StartDrivers): void {
  boards.order.boot(start);
}

export function ties(start: StartDrivers): void {
  boards.ties.boot(start);
}

export function ownLines(start: StartDrivers): void {
  boards.ownLines.boot(start);
}

export function waitsForBus(start: StartDrivers): void {
  boards.waitsForBus.boot(start);
}

export function oneFails(start: StartDrivers): void {
  boards.oneFails.boot(start);
  // The way out after a failure is where an unlock is most easily forgotten.
  let arrived = false;
  connectIrq(SPARE_LINE, () => (arrived = true));
  enableIrq(SPARE_LINE);
  raiseIrq(SPARE_LINE);
  if (!arrived) fail("assertion", "Interrupts stay masked after startDrivers() has returned.");
}

export function sharedLine(start: StartDrivers): void {
  boards.sharedLine.boot(start);
}
