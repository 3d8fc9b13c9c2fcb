import { allowSteps, fail, type Evidence } from "racelab/checks";

interface TimerLoop {
  create(callback: () => void): number;
  start(id: number, delay: number, period: number): void;
  stop(id: number): void;
  delete(id: number): void;
  tick(): void;
}

export type LoopClass = new () => TimerLoop;

/** Timers are numbered in the order of their creation, and -1 is the newest. */
export type Change =
  | [call: "create", callback: number]
  | [call: "start", timer: number, delay: number, period: number]
  | [call: "stop" | "delete", timer: number];

interface Timer {
  number: number;
  id: number;
  callback: Callback;
  /** The tick at which it must fire next, or why it must not fire. */
  due: number | "has never been started" | "has already fired" | "was stopped" | "was deleted";
  period: number;
}

/**
 * A call of a callback does not show which of its timers fired. So its calls are counted: at this
 * tick, from `least` to `most` are still to come, on behalf of the `due` timers.
 */
interface Callback {
  number: number;
  run: () => void;
  timers: Timer[];
  /** What it does when it is next called, and the time after that. */
  plans: Change[][];
  due: Set<Timer>;
  least: number;
  most: number;
}

const EVENTS_SHOWN = 12;

/** Makes each call on a loop and on its own record of the timers, and compares what fires. */
export class Referee {
  private readonly loop: TimerLoop;
  private readonly timers: Timer[] = [];
  private readonly byId = new Map<number, Timer>();
  private readonly byTick = new Map<number, Timer[]>();
  private readonly callbacks: Callback[] = [];
  private readonly events: [tick: number, caller: string, event: Change | string][] = [];
  private caller: "main" | "tick()" | Callback = "main";
  private now = 0;

  constructor(Loop: LoopClass) {
    this.loop = new Loop();
  }

  change(change: Change): void {
    this.record(change);
    if (this.caller === "main") this.allow();
    if (change[0] === "create") return this.create(this.callback(change[1]));
    const timer = this.timers.at(change[1]) as Timer;
    const { callback } = timer;
    if (callback.due.delete(timer)) {
      // It may have had its turn, or lose it now.
      callback.least = Math.max(0, callback.least - 1);
      callback.most = Math.min(callback.most, callback.due.size);
    }
    if (change[0] === "start") {
      const [, , delay, period] = change;
      timer.period = period;
      if (timer.due !== "was deleted") this.schedule(timer, delay);
      this.loop.start(timer.id, delay, period);
    } else {
      if (timer.due !== "was deleted")
        timer.due = change[0] === "stop" ? "was stopped" : "was deleted";
      this.loop[change[0]](timer.id);
    }
  }

  plan(callback: number, changes: Change[]): void {
    this.callback(callback).plans.push(changes);
  }

  tick(): void {
    const now = ++this.now;
    const owed = new Set<Callback>();
    for (const timer of this.byTick.get(now) ?? []) {
      if (timer.due !== now) continue;
      const { callback, period } = timer;
      callback.least = callback.most = callback.due.add(timer).size;
      owed.add(callback);
      if (period > 0) this.schedule(timer, period);
      else timer.due = "has already fired";
    }
    this.byTick.delete(now);
    this.allow();
    this.caller = "tick()";
    this.loop.tick();
    this.caller = "main";
    for (const callback of owed) {
      const { number, due, least } = callback;
      const numbers = [...due].map((timer) => timer.number);
      if (least > 0 && due.size === 1)
        this.fail(`Timer ${numbers[0]} was due at tick ${now}, and did not fire.`);
      if (least > 0) {
        this.fail(
          `${due.size} timers with callback ${number} were due at tick ${now}, and ${least} of them did not fire.`,
        );
      }
      due.clear();
      callback.most = 0;
    }
  }

  private create(callback: Callback): void {
    const number = this.timers.length;
    const id = this.loop.create(callback.run);
    if (typeof id !== "number") this.fail("create() must return a number.");
    const twin = this.byId.get(id);
    if (twin) {
      const why = twin.due === "was deleted" ? " A deleted timer's id cannot be reused." : "";
      this.fail(`Timers ${twin.number} and ${number} have the same id, ${id}.${why}`);
    }
    const timer: Timer = { number, id, callback, due: "has never been started", period: 0 };
    this.timers.push(timer);
    this.byId.set(id, timer);
    callback.timers.push(timer);
  }

  private schedule(timer: Timer, delay: number): void {
    timer.due = this.now + delay;
    if (!this.byTick.has(timer.due)) this.byTick.set(timer.due, []);
    this.byTick.get(timer.due)?.push(timer);
  }

  private callback(number: number): Callback {
    const run = (): void => this.fire(this.callbacks[number]);
    this.callbacks[number] ??= {
      number,
      run,
      timers: [],
      plans: [],
      due: new Set(),
      least: 0,
      most: 0,
    };
    return this.callbacks[number];
  }

  private fire(callback: Callback): void {
    const { number, timers, due } = callback;
    this.record(`calls callback ${number}`);
    const fired =
      timers.length === 1 ? `Timer ${timers[0].number} fired` : `Callback ${number} was called`;
    if (this.caller !== "tick()") this.fail(`${fired} outside tick(), or inside another callback.`);
    if (callback.most === 0) {
      const state = timers[0].due;
      const why = typeof state === "number" ? `is due at tick ${state}` : state;
      if (due.size > 0) this.fail(`${fired} once too often at tick ${this.now}.`);
      const although = timers.length === 1 ? `it ${why}` : "none of its timers is due";
      this.fail(`${fired} at tick ${this.now}, although ${although}.`);
    }
    callback.most--;
    callback.least = Math.max(0, callback.least - 1);
    this.caller = callback;
    for (const change of callback.plans.shift() ?? []) this.change(change);
    this.caller = "tick()";
  }

  /** Enough to look through all the timers many times, for each that fires. */
  private allow(): void {
    allowSteps(1_000_000 + 50 * Math.min(this.timers.length, 5000) ** 2, () => this.evidence());
  }

  private record(event: Change | string): void {
    const { caller } = this;
    this.events.push([
      this.now,
      typeof caller === "string" ? caller : `callback ${caller.number}`,
      event,
    ]);
    if (this.events.length > EVENTS_SHOWN) this.events.shift();
  }

  private evidence(): Evidence[] {
    const rows = this.events.map(([tick, caller, event]) => [
      `${tick}`,
      caller,
      typeof event === "string" ? event : inWords(event),
    ]);
    return [{ type: "table", title: "The latest events", columns: ["Tick", "Who", "Does"], rows }];
  }

  private fail(message: string): never {
    return fail("assertion", message, this.evidence());
  }
}

function inWords([call, which, delay, period]: Change): string {
  if (call === "create") return `creates a timer with callback ${which}`;
  const does = `${call}s ${which < 0 ? "the newest timer" : `timer ${which}`}`;
  return call === "start" ? `${does} with delay ${delay} and period ${period}` : does;
}
