// The comparator wraps at 32 bits.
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
  const all: Driver[] = [];
  for (const d of drivers) all.push(d);
  all.sort((a, b) => (a.priority - b.priority) | 0);
  let ready: Driver[] = [];
  for (const d of all) {
    const line = d.irq;
    if (line === null) {
      d.init();
      continue;
    }
    disableIrq(line);
    if (d.init()) ready = [...ready, d];
    const mine = ready.filter((r) => r.irq === line);
    connectIrq(line, () => {
      for (const r of mine) r.isr();
    });
    enableIrq(line);
  }
}
