// What the callback did to its own timer is overwritten.
// @caught-by own assertion
// @slip
interface Entry {
  callback: () => void;
  due?: number;
  period: number;
}

export class TimerLoop {
  private readonly timers = new Map<number, Entry>();
  private created = 0;
  private now = 0;

  create(callback: () => void): number {
    this.timers.set(++this.created, { callback, period: 0 });
    return this.created;
  }

  start(id: number, delay: number, period: number): void {
    const timer = this.timers.get(id);
    if (!timer) return;
    timer.due = this.now + delay;
    timer.period = period;
  }

  stop(id: number): void {
    const timer = this.timers.get(id);
    if (timer) timer.due = undefined;
  }

  delete(id: number): void {
    this.timers.delete(id);
  }

  tick(): void {
    this.now++;
    for (const timer of this.timers.values()) {
      if (timer.due !== this.now) continue;
      timer.callback();
      timer.due = timer.period > 0 ? this.now + timer.period : undefined;
    }
  }
}
