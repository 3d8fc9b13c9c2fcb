// The frames are coalesced, but the jobs are not.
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
    this.slot.set(frame);
    this.pool.submit(() => {
      this.turn.lock();
      const newest = this.slot.swap(undefined);
      if (newest) this.process(newest);
      this.turn.unlock();
    });
  }
}
