// A pool promises neither order nor turns.
// @junk
// @caught-by order assertion
// @caught-by serial assertion
interface Pool {
  submit(job: () => void): void;
}

export class SerialQueue {
  constructor(private readonly pool: Pool) {}

  dispatch(task: () => void): void {
    this.pool.submit(task);
  }
}
