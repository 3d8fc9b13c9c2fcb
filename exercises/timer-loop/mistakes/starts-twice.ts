// A second start adds a run, and does not replace the first.
// @caught-by between assertion
// @slip
export class TimerLoop {
  private readonly callbacks: ((() => void) | undefined)[] = [];
  private running: { id: number; left: number; period: number }[] = [];

  create(callback: () => void): number {
    return this.callbacks.push(callback) - 1;
  }

  start(id: number, delay: number, period: number): void {
    if (this.callbacks[id]) this.running.unshift({ id, left: delay, period });
  }

  stop(id: number): void {
    this.running = this.running.filter((run) => run.id !== id);
  }

  delete(id: number): void {
    this.stop(id);
    this.callbacks[id] = undefined;
  }

  tick(): void {
    for (const run of this.running) run.left--;
    for (;;) {
      const run = this.running.find(({ left }) => left === 0);
      if (!run) return;
      if (run.period === 0) this.stop(run.id);
      else run.left = run.period;
      this.callbacks[run.id]?.();
    }
  }
}
