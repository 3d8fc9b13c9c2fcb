// Taking a timer out of the array makes the walk skip the next one.
// @caught-by own assertion
// @slip
interface Entry {
  id: number;
  callback: () => void;
  due?: number;
  period: number;
}

export class TimerLoop {
  private readonly timers = [] as Entry[];
  private created = 0;
  private now = 0;

  create(callback: () => void): number {
    this.timers.push({ id: ++this.created, callback, period: 0 });
    return this.created;
  }

  start(id: number, delay: number, period: number): void {
    const timer = this.timers.find((each) => each.id === id);
    if (!timer) return;
    timer.due = this.now + delay;
    timer.period = period;
  }

  stop(id: number): void {
    const timer = this.timers.find((each) => each.id === id);
    if (timer) timer.due = undefined;
  }

  delete(id: number): void {
    const index = this.timers.findIndex((each) => each.id === id);
    if (index >= 0) this.timers.splice(index, 1);
  }

  tick(): void {
    this.now++;
    for (const timer of this.timers) {
      if (timer.due !== this.now) continue;
      timer.due = timer.period > 0 ? this.now + timer.period : undefined;
      timer.callback();
    }
  }
}
