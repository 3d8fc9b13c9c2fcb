import { fail, label, note } from "racelab/checks";

interface TimerLoop {
  create(callback: () => void): number;
  start(id: number, delay: number, period: number): void;
  stop(id: number): void;
  delete(id: number): void;
  tick(): void;
}

export type LoopClass = new () => TimerLoop;

export interface Timer {
  name: string;
  id: number;
  /** The tick at which it must fire next, or why it must not fire. */
  due: number | "has never been started" | "has already fired" | "was stopped" | "was deleted";
  period: number;
}

/** Makes each call on a loop and on its own record of the timers, and compares what fires. */
export class Referee {
  readonly timers: Timer[] = [];
  /** Runs in each callback. */
  onFire: ((timer: Timer) => void) | undefined;
  private readonly loop: TimerLoop;
  private now = 0;
  private mayFire = false;

  constructor(Loop: LoopClass, name = "loop") {
    this.loop = label(new Loop(), name);
  }

  create(): Timer {
    const name = String.fromCharCode(65 + this.timers.length);
    const timer: Timer = { name, id: NaN, due: "has never been started", period: 0 };
    note(`creates timer ${name}`);
    timer.id = this.loop.create(() => this.fire(timer));
    if (typeof timer.id !== "number") fail("assertion", "create() must return a number.");
    const twin = this.timers.find(({ id, due }) => id === timer.id && due !== "was deleted");
    if (twin) fail("assertion", `Timers ${twin.name} and ${name} have the same id, ${timer.id}.`);
    this.timers.push(timer);
    return timer;
  }

  start(timer: Timer, delay: number, period: number): void {
    note(`starts ${timer.name} with delay ${delay} and period ${period}`);
    if (timer.due !== "was deleted") timer.due = this.now + delay;
    timer.period = period;
    this.loop.start(timer.id, delay, period);
  }

  stop(timer: Timer): void {
    note(`stops ${timer.name}`);
    if (timer.due !== "was deleted") timer.due = "was stopped";
    this.loop.stop(timer.id);
  }

  delete(timer: Timer): void {
    note(`deletes ${timer.name}`);
    timer.due = "was deleted";
    this.loop.delete(timer.id);
  }

  tick(ticks = 1): void {
    for (let i = 0; i < ticks; i++) {
      note(`tick ${++this.now}`);
      this.mayFire = true;
      this.loop.tick();
      this.mayFire = false;
      for (const { name, due } of this.timers) {
        if (due === this.now)
          fail("assertion", `Timer ${name} was due at tick ${due}, and did not fire.`);
      }
    }
  }

  private fire(timer: Timer): void {
    const { name, due, period } = timer;
    note(`${name} fires`);
    if (!this.mayFire)
      fail("assertion", `Timer ${name} fired outside tick(), or inside another callback.`);
    if (due !== this.now) {
      const why = typeof due === "number" ? `is due at tick ${due}` : due;
      fail("assertion", `Timer ${name} fired at tick ${this.now}, although it ${why}.`);
    }
    timer.due = period > 0 ? this.now + period : "has already fired";
    this.mayFire = false;
    this.onFire?.(timer);
    this.mayFire = true;
  }
}
