// One handler polls every ready driver. Interrupts are masked while a driver starts: the kernel
// lifts the mask for as long as its init() blocks.
import { connectIrq, enableIrq, irqLock, irqUnlock, type Section } from "racelab";

interface Driver {
  readonly name: string;
  readonly priority: number;
  readonly irq: number | null;
  init(): boolean;
  isr(): void;
}

export function startDrivers(drivers: Section<Driver>): void {
  const ready = new Set<Driver>();
  const poll = (): void => ready.forEach((driver) => driver.isr());
  for (const driver of [...drivers].sort((a, b) => a.priority - b.priority)) {
    const key = irqLock();
    if (driver.init() && driver.irq !== null) {
      ready.add(driver);
      connectIrq(driver.irq, poll);
      enableIrq(driver.irq);
    }
    irqUnlock(key);
  }
}
