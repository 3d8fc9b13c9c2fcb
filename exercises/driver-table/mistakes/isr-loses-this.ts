// Stores the bare method d.isr, so it is called without its driver as "this".
// @slip
// @caught-by whole-board assertion
import { connectIrq, disableIrq, enableIrq, type Section } from "racelab";

interface Driver {
  readonly name: string;
  readonly priority: number;
  readonly irq: number | null;
  init(): boolean;
  isr(): void;
}

export function startDrivers(drivers: Section<Driver>): void {
  const isrs = new Map<number, (() => void)[]>();
  for (const d of [...drivers].sort((a, b) => a.priority - b.priority)) {
    if (d.irq === null) {
      d.init();
      continue;
    }
    disableIrq(d.irq);
    const list = isrs.get(d.irq) ?? [];
    isrs.set(d.irq, list);
    if (d.init()) list.push(d.isr);
    connectIrq(d.irq, () => {
      for (const isr of list) isr();
    });
    enableIrq(d.irq);
  }
}
