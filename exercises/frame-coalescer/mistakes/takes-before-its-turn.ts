// A job holds on to a frame that goes out of date while it waits.
// @caught-by backlog assertion
import { Atomic, Mutex } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

export class Coalescer<F extends object> {
  private readonly turn = new Mutex();
  private readonly slot = new Atomic<F | undefined>(undefined);

  constructor(
    private readonly pool: Pool,
    private readonly process: (frame: F) => void,
  ) {}

  offer(frame: F): void {
    if (this.slot.swap(frame)) return;
    this.pool.submit(() => {
      const taken = this.slot.swap(undefined) as F;
      this.turn.lock();
      this.process(taken);
      this.turn.unlock();
    });
  }
}
