import { spawn } from "racelab";
import { sleeperOnEach } from "../../common/threads/sleepers";
import { Office, type PrinterClass } from "../scenarios";

/** Several helpers signal at once, and one wait overlaps them all. */
export function rush(Printer: PrinterClass, helpers: number): void {
  const office = new Office(Printer);
  const load = (): void => office.load();
  for (let i = 1; i <= helpers; i++) spawn(load, { name: `helper ${i}` });
  office.wait();
}

/** One is used while the other is reserved. Then both lack paper, and the second gets it first. */
export function twoPrinters(Printer: PrinterClass): void {
  const offices = ["first", "second"].map((name) => new Office(Printer, name));
  offices[0].print(() => spawn(() => offices[1].print(), { name: "user" }).join());
  sleeperOnEach(offices, (office, index) => ({
    name: `waiter ${index + 1}`,
    sleep: () => office.wait(),
    wake: () => office.load(),
  }));
}
