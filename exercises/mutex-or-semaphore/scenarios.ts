import { choose, settle, spawn } from "racelab";
import { fail, label, pause } from "racelab/checks";

interface Printer {
  reserve(): void;
  release(): void;
  paperLoaded(): void;
  waitForPaper(): void;
}

export type PrinterClass = new () => Printer;

/** Knows from outside who has the printer, and how many signals are unused. */
export class Office {
  readonly printer: Printer;
  private reserved = false;
  private signals = 0;

  constructor(Printer: PrinterClass, name = "printer") {
    this.printer = label(new Printer(), name);
  }

  print(meanwhile: () => void = () => pause()): void {
    this.printer.reserve();
    if (this.reserved) fail("assertion", "reserve() returns while another thread has the printer.");
    this.reserved = true;
    meanwhile();
    this.reserved = false;
    this.printer.release();
  }

  load(): void {
    this.signals = 1;
    this.printer.paperLoaded();
  }

  wait(): void {
    this.printer.waitForPaper();
    if (this.signals-- === 0)
      fail("assertion", "waitForPaper() returns, but no signal is there for it.");
  }
}

export function share(Printer: PrinterClass, threads: number, rounds: number): void {
  const office = new Office(Printer);
  const work = (): void => {
    for (let round = 0; round < rounds; round++) office.print();
  };
  for (let i = 1; i <= threads; i++) spawn(work, { name: `user ${i}` });
}

/** A thread that does not have the printer releases it: while another has it, or while nobody does. */
export function strayRelease(Printer: PrinterClass): void {
  const office = new Office(Printer);
  const meddle = (): void => {
    try {
      office.printer.release();
    } catch {
      // Refusing with an error is as good as doing nothing.
    }
  };
  const whileFree = choose(2) === 0;
  if (whileFree) meddle();
  office.print(() => {
    if (!whileFree) spawn(meddle, { name: "stranger" });
    spawn(() => office.print(), { name: "user" });
    settle();
  });
}

/** The holder reserves the printer until it has it `depth` times, and lets go of all but one. */
export function nested(Printer: PrinterClass, depth: number): void {
  const office = new Office(Printer);
  office.print(() => {
    spawn(() => office.print(), { name: "user" });
    for (let i = 1; i < depth; i++) office.printer.reserve();
    for (let i = 1; i < depth; i++) office.printer.release();
    settle();
  });
}

/** In each round a user waits for paper and a helper loads some, in either order. */
export function refill(Printer: PrinterClass, rounds: number, reserved: boolean): void {
  const office = new Office(Printer);
  const work = (): void => {
    for (let round = 1; round <= rounds; round++) {
      const helper = spawn(() => office.load(), { name: `helper ${round}` });
      office.wait();
      helper.join();
    }
  };
  if (reserved) office.print(work);
  else work();
}

/** Several signals come before anyone waits. They end one wait, and the next needs a new signal. */
export function repeated(Printer: PrinterClass, signals: number): void {
  const office = new Office(Printer);
  for (let i = 0; i < signals; i++) office.load();
  const work = (): void => {
    office.wait();
    office.wait();
  };
  spawn(work, { name: "user" });
  settle();
  office.load();
}
