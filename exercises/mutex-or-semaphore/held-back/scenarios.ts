import { spawn } from "racelab";
import { Office, type PrinterClass } from "../scenarios";

/** Several helpers signal at once, and one wait overlaps them all. */
export function rush(Printer: PrinterClass, helpers: number): void {
  const office = new Office(Printer);
  const load = (): void => office.load();
  for (let i = 1; i <= helpers; i++) spawn(load, { name: `helper ${i}` });
  office.wait();
}
