// The camera does the work itself.
// @junk
// @caught-by processes assertion
// @earns nothing
interface Pool {
  submit(job: () => void): void;
}

export class Coalescer<F extends object> {
  constructor(
    private readonly pool: Pool,
    private readonly process: (frame: F) => void,
  ) {}

  offer(frame: F): void {
    this.process(frame);
  }
}
