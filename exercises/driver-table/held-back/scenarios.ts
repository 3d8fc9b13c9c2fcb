import { Board, type StartDrivers } from "../board";

const boards = {
  failsOnSharedLine: new Board({
    modem: { priority: 1, irq: 7, fails: true },
    uart: { priority: 2, irq: 7 },
    radio: { priority: 3, irq: 7, fails: true },
  }),
  wholeBoard: new Board({
    i2c1: { priority: 20, irq: 0 },
    i2c10: { priority: 20, irq: 0 },
    dma: { priority: 30, irq: 9 },
    codec: { priority: 100, irq: 0, waitsFor: "dma" },
  }),
};

export function failsOnSharedLine(start: StartDrivers): void {
  boards.failsOnSharedLine.boot(start);
}

export function wholeBoard(start: StartDrivers): void {
  boards.wholeBoard.boot(start);
}
