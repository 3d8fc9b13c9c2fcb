// The ticket after 255 is 1, which goes ahead of the thread that is inside.
// @caught-by rounds assertion
import { Atomic } from "racelab";

export class TwoThreadLock {
  private readonly choosing: Atomic<boolean>[];
  private readonly ticket: Atomic<number>[];

  constructor(share: <T>(initial: T) => Atomic<T>) {
    this.choosing = [share(false), share(false)];
    this.ticket = [share(0), share(0)];
  }

  lock(me: number): void {
    const other = 1 - me;
    this.choosing[me].set(true);
    const mine = (this.ticket[other].get() % 255) + 1;
    this.ticket[me].set(mine);
    this.choosing[me].set(false);
    while (this.choosing[other].get()) {
      // Spin.
    }
    for (;;) {
      const theirs = this.ticket[other].get();
      if (theirs === 0 || mine < theirs || (mine === theirs && me < other)) return;
    }
  }

  unlock(me: number): void {
    this.ticket[me].set(0);
  }
}
