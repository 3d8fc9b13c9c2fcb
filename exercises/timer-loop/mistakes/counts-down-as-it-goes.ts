// A timer that a callback starts loses a tick if the walk has yet to reach it.
// @caught-by others assertion
// @slip
interface Entry {
  callback: () => void;
  left?: number;
  period: number;
}

export class TimerLoop {
  private readonly timers = new Map<number, Entry>();
  private created = 0;

  create(callback: () => void): number {
    this.timers.set(++this.created, { callback, period: 0 });
    return this.created;
  }

  start(id: number, delay: number, period: number): void {
    const timer = this.timers.get(id);
    if (!timer) return;
    timer.left = delay;
    timer.period = period;
  }

  stop(id: number): void {
    const timer = this.timers.get(id);
    if (timer) timer.left = undefined;
  }

  delete(id: number): void {
    this.timers.delete(id);
  }

  tick(): void {
    for (const timer of this.timers.values()) {
      if (timer.left === undefined || --timer.left > 0) continue;
      timer.left = timer.period > 0 ? timer.period : undefined;
      timer.callback();
    }
  }
}
