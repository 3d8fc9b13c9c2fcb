import { connectIrq, disableIrq, enableIrq, type Section } from "racelab";

interface Driver {
  readonly name: string;
  readonly priority: number;
  readonly irq: number | null;
  init(): boolean;
  isr(): void;
}

function startDrivers(drivers: Section<Driver>): void {
  // Initialise each driver in its turn, and route its interrupts to it.
}
