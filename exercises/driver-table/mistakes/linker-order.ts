// Takes the order of the table for the order of priorities.
// @caught-by initialises assertion
// @junk
import { connectIrq, disableIrq, enableIrq, type Section } from "racelab";

interface Driver {
  readonly name: string;
  readonly priority: number;
  readonly irq: number | null;
  init(): boolean;
  isr(): void;
}

export function startDrivers(drivers: Section<Driver>): void {
  const ready: Driver[] = [];
  for (const driver of drivers) {
    const line = driver.irq;
    if (line !== null) disableIrq(line);
    if (driver.init()) ready.push(driver);
    if (line === null) continue;
    connectIrq(line, () => {
      for (const other of ready) if (other.irq === line) other.isr();
    });
    enableIrq(line);
  }
}
