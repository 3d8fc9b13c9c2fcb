import { Mutex } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

class Coalescer<F extends object> {
  constructor(
    private readonly pool: Pool,
    private readonly process: (frame: F) => void,
  ) {}

  offer(frame: F): void {
    // Have `frame` processed on the pool, unless a newer one comes first.
  }
}
