// The second device can interrupt before its driver is in the list.
// @caught-by shared assertion
import { connectIrq, enableIrq, type Section } from "racelab";

interface Driver {
  readonly name: string;
  readonly priority: number;
  readonly irq: number | null;
  init(): boolean;
  isr(): void;
}

export function startDrivers(drivers: Section<Driver>): void {
  const ready: Driver[] = [];
  for (const driver of [...drivers].sort((a, b) => a.priority - b.priority)) {
    const line = driver.irq;
    if (driver.init()) ready.push(driver);
    if (line === null) continue;
    connectIrq(line, () => {
      for (const other of ready) if (other.irq === line) other.isr();
    });
    enableIrq(line);
  }
}
