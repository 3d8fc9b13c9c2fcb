// No lock. Each task leaves a slot for its successor, and whoever comes to it second submits that one.
import { Atomic } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

type Slot = Atomic<(() => void) | "empty" | "done">;

export class SerialQueue {
  private readonly tail = new Atomic<Slot>(new Atomic<(() => void) | "empty" | "done">("done"));

  constructor(private readonly pool: Pool) {}

  dispatch(task: () => void): void {
    const mine: Slot = new Atomic<(() => void) | "empty" | "done">("empty");
    const job = (): void => {
      task();
      const next = mine.swap("done");
      if (typeof next === "function") this.pool.submit(next);
    };
    if (this.tail.swap(mine).swap(job) === "done") this.pool.submit(job);
  }
}
