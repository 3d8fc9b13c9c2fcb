class TimerLoop {
  create(callback: () => void): number {
    // Make a timer that is not running, and return its id.
    return 0;
  }

  start(id: number, delay: number, period: number): void {
    // Fire `delay` ticks from now, and then every `period` ticks unless that is 0.
  }

  stop(id: number): void {
    // Do not fire until started again.
  }

  delete(id: number): void {
    // Never fire again.
  }

  tick(): void {
    // One tick has passed. Fire the timers that are due.
  }
}
