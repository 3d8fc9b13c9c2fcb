// The second driver on a line replaces the first.
// @caught-by shared assertion
// @slip
import { connectIrq, enableIrq, raiseIrq, type Section } from "racelab";

interface Driver {
  readonly name: string;
  readonly priority: number;
  readonly irq: number | null;
  init(): boolean;
  isr(): void;
}

export function startDrivers(drivers: Section<Driver>): void {
  const handlers = new Map<number, () => void>();

  function attach(driver: Driver, line: number): void {
    const earlier = handlers.get(line);
    const handler = (): void => {
      driver.isr();
    };
    handlers.set(line, handler);
    connectIrq(line, handler);
    enableIrq(line);
    if (earlier) raiseIrq(line);
  }

  const priorities = new Set(Array.from(drivers, ({ priority }) => priority));
  for (const priority of [...priorities].sort((a, b) => a - b)) {
    for (let i = 0; i < drivers.count(); i++) {
      const driver = drivers.get(i);
      if (driver.priority === priority && driver.init() && driver.irq !== null)
        attach(driver, driver.irq);
    }
  }
}
