// Two jobs can find the same frame.
// @slip
// @caught-by any-moment assertion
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
      this.process(this.slot.get() as F);
      this.turn.unlock();
    });
  }
}
