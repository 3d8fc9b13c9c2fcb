import { Mutex } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

class SerialQueue {
  constructor(private readonly pool: Pool) {}

  dispatch(task: () => void): void {
    // Have `task` run on the pool, after every task that was dispatched before it.
  }
}
