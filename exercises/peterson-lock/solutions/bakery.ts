// Lamport's bakery: each draws a number above the other's, and the lower number goes first.
import { Atomic } from "racelab";

export class TwoThreadLock {
  private readonly drawing: Atomic<boolean>[];
  private readonly ticket: Atomic[];

  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.drawing = [share(false), share(false)];
    this.ticket = [share(0), share(0)];
  }

  lock(me: number): void {
    const other = 1 - me;
    this.drawing[me].set(true);
    const mine = this.ticket[other].get() + 1;
    this.ticket[me].set(mine);
    this.drawing[me].set(false);
    while (this.drawing[other].get()) {
      // Spin.
    }
    for (;;) {
      const theirs = this.ticket[other].get();
      if (theirs === 0 || theirs > mine || (theirs === mine && me < other)) return;
    }
  }

  unlock(me: number): void {
    this.ticket[me].set(0);
  }
}
