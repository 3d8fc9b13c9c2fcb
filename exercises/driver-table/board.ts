import { interrupt, isInIsr, Section, Semaphore, settle } from "racelab";
import { fail, label, note } from "racelab/checks";
import { assertUnmasked } from "../common/masking";
import { inStartOrder, type Plan } from "./tables";

interface Driver {
  readonly name: string;
  readonly priority: number;
  readonly irq: number | null;
  init(): boolean;
  isr(): void;
}

export type StartDrivers = (drivers: Section<Driver>) => void;

/** A table of drivers, and their devices. Make it before boot. */
export class Board {
  private readonly drivers = new Section<Driver>();
  private readonly order: Plan[];
  private started = 0;
  private readonly ready = new Set<string>();
  /** The ready drivers that have an interrupt to handle. */
  private readonly unserved = new Set<string>();
  /** An `init` is blocked until this driver has handled an interrupt. */
  private awaited?: { name: string; served: Semaphore };

  constructor(table: Plan[], needThis: boolean, sameName: boolean) {
    this.order = inStartOrder(table);
    for (const plan of table) {
      const { name, priority, irq } = plan;
      const call = (method: "init" | "isr", self: Driver | undefined): boolean => {
        if (needThis && self?.name !== driver.name)
          fail("assertion", `${name}'s ${method}() was called without the driver as \`this\`.`);
        return method === "init" ? this.init(plan) : this.isr(plan);
      };
      const driver: Driver = {
        name: sameName ? "device" : name,
        priority,
        irq,
        init() {
          return call("init", this);
        },
        isr() {
          call("isr", this);
        },
      };
      this.drivers.define(name, label(driver, name));
    }
  }

  /** Each device interrupts when its `init` ends. Once all is quiet, each line does so twice more. */
  boot(startDrivers: StartDrivers): void {
    startDrivers(label(this.drivers, "drivers"));
    const missing = this.order[this.started];
    if (missing)
      fail("assertion", `startDrivers() returned, and ${missing.name} was never initialised.`);
    assertUnmasked("after startDrivers() has returned");
    this.assertServed();
    const lines = [...new Set(this.order.flatMap(({ irq }) => irq ?? []))];
    for (const line of [...lines, ...lines]) {
      for (const { name, irq } of this.order)
        if (irq === line && this.ready.has(name)) this.unserved.add(name);
      note(`line ${line} interrupts again`);
      interrupt(line);
      this.assertServed();
    }
  }

  private assertServed(): void {
    settle();
    for (const name of this.unserved) {
      fail(
        "assertion",
        `${name} is ready, and its device interrupted on line ${this.lineOf(name)}, but its isr() was not called.`,
      );
    }
  }

  private lineOf(name: string): number {
    return this.order.find((plan) => plan.name === name)?.irq as number;
  }

  private init(plan: Plan): boolean {
    const { name, priority, irq, fails, waitsFor } = plan;
    const next = this.order[this.started];
    if (next !== plan) {
      if (this.order.indexOf(plan) < this.started)
        fail("assertion", `${name} was initialised twice.`);
      const why =
        next.priority < priority
          ? `has the priority ${next.priority}`
          : "has the same priority, and is earlier in the section";
      fail(
        "assertion",
        `${name}, of priority ${priority}, was initialised before ${next.name}, which ${why}.`,
      );
    }
    this.started++;
    if (waitsFor) this.waitFor(waitsFor);
    if (irq !== null) note(`${name}'s device may now interrupt on line ${irq}`);
    if (!fails) this.ready.add(name);
    if (!fails && irq !== null) this.unserved.add(name);
    if (irq !== null) interrupt(irq);
    return !fails;
  }

  private waitFor(name: string): void {
    const served = label(new Semaphore(0), `${name}'s interrupt`);
    this.awaited = { name, served };
    interrupt(this.lineOf(name));
    served.take();
  }

  private isr(plan: Plan): boolean {
    const { name, fails } = plan;
    if (!isInIsr()) fail("assertion", `${name}'s isr() was called by a thread.`);
    if (!this.ready.has(name)) {
      const hasFailed = fails && this.order.indexOf(plan) < this.started;
      const why = hasFailed ? "has failed" : "has not finished";
      fail("assertion", `${name}'s isr() was called, although its init() ${why}.`);
    }
    const { awaited } = this;
    if (awaited?.name === name) {
      this.awaited = undefined;
      awaited.served.give();
    }
    return this.unserved.delete(name);
  }
}
