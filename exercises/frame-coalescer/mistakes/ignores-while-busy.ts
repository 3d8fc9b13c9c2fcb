// The last frame is lost if it comes during process().
// @slip
// @caught-by coalesces assertion
import { Atomic } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

export class Coalescer<F extends object> {
  private readonly busy = new Atomic(false);

  constructor(
    private readonly pool: Pool,
    private readonly process: (frame: F) => void,
  ) {}

  offer(frame: F): void {
    if (this.busy.swap(true)) return;
    this.pool.submit(() => {
      this.process(frame);
      this.busy.set(false);
    });
  }
}
