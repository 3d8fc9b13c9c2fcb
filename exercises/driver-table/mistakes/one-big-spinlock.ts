// Holds a spinlock for the whole boot, although an init() may block.
// @caught-by early fatal
import { connectIrq, disableIrq, enableIrq, Spinlock, type Section } from "racelab";

interface Driver {
  readonly name: string;
  readonly priority: number;
  readonly irq: number | null;
  init(): boolean;
  isr(): void;
}

export function startDrivers(drivers: Section<Driver>): void {
  const lock = new Spinlock();
  const key = lock.lock();
  const ready: Driver[] = [];
  for (const driver of [...drivers].sort((a, b) => a.priority - b.priority)) {
    const line = driver.irq;
    if (line !== null) disableIrq(line);
    if (driver.init()) ready.push(driver);
    if (line === null) continue;
    connectIrq(line, () => {
      for (const other of ready) if (other.irq === line) other.isr();
    });
    enableIrq(line);
  }
  lock.unlock(key);
}
