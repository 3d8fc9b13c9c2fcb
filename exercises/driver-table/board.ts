import { interrupt, isInIsr, Section, Semaphore, settle } from "racelab";
import { fail, label, note } from "racelab/checks";

interface Driver {
  readonly name: string;
  readonly priority: number;
  readonly irq: number | null;
  init(): boolean;
  isr(): void;
}

export type StartDrivers = (drivers: Section<Driver>) => void;

interface Plan {
  priority: number;
  irq?: number;
  fails?: boolean;
  /** Its init() blocks until this driver has handled an interrupt. */
  waitsFor?: string;
}

/** A table of drivers, each with a device that interrupts once. Make it at the top level, before boot. */
export class Board {
  private readonly drivers = new Section<Driver>();
  private readonly started: string[] = [];
  private readonly ready = new Set<string>();
  /** The ready drivers whose interrupt has not been handled. */
  private readonly unserved = new Set<string>();
  private readonly served = new Map<string, Semaphore>();

  constructor(private readonly plans: Record<string, Plan>) {
    for (const [name, { priority, irq = null }] of Object.entries(plans)) {
      const driver = {
        name,
        priority,
        irq,
        init: () => this.init(name),
        isr: () => this.isr(name),
      };
      this.drivers.define(name, label(driver, name));
    }
  }

  boot(startDrivers: StartDrivers): void {
    for (const { waitsFor } of Object.values(this.plans)) {
      if (waitsFor) this.served.set(waitsFor, label(new Semaphore(0), `${waitsFor}'s interrupt`));
    }
    startDrivers(label(this.drivers, "drivers"));
    const missing = this.nextInTurn();
    if (missing)
      fail("assertion", `startDrivers() returned, and ${missing.name} was never initialised.`);
    settle();
    for (const name of this.unserved) {
      fail(
        "assertion",
        `${name} is ready, and its device interrupted on line ${this.plans[name].irq}, but its isr() was never called.`,
      );
    }
  }

  private nextInTurn(): Driver | undefined {
    const left = [...this.drivers].filter(({ name }) => !this.started.includes(name));
    return left.sort((a, b) => a.priority - b.priority)[0];
  }

  private init(name: string): boolean {
    const { priority, irq, fails, waitsFor } = this.plans[name];
    const next = this.nextInTurn();
    if (!next || this.started.includes(name)) fail("assertion", `${name} was initialised twice.`);
    if (next.name !== name) {
      const why =
        next.priority < priority
          ? `has the priority ${next.priority}`
          : "has the same priority, and is earlier in the section";
      fail(
        "assertion",
        `${name}, of priority ${priority}, was initialised before ${next.name}, which ${why}.`,
      );
    }
    this.started.push(name);
    if (waitsFor) this.served.get(waitsFor)?.take();
    if (irq !== undefined) note(`${name}'s device may now interrupt on line ${irq}`);
    if (!fails) this.ready.add(name);
    if (!fails && irq !== undefined) this.unserved.add(name);
    if (irq !== undefined) interrupt(irq);
    return !fails;
  }

  private isr(name: string): void {
    if (!isInIsr()) fail("assertion", `${name}'s isr() was called by a thread.`);
    if (!this.ready.has(name)) {
      const why =
        this.plans[name].fails && this.started.includes(name) ? "has failed" : "has not finished";
      fail("assertion", `${name}'s isr() was called, although its init() ${why}.`);
    }
    if (this.unserved.delete(name)) this.served.get(name)?.give();
  }
}
