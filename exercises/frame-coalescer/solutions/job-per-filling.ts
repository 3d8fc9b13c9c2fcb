// Filling an empty slot submits a job, which empties it when its turn comes.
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
      this.turn.lock();
      this.process(this.slot.swap(undefined) as F);
      this.turn.unlock();
    });
  }
}
