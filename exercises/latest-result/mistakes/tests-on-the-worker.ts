// No race, but a request can come between the test and show().
// @slip
// @caught-by latest assertion
import { Atomic } from "racelab";

interface Executor {
  submit(job: () => void): void;
}

export class SearchBox<R> {
  private previous = new Atomic(false);

  constructor(
    private readonly ui: Executor,
    private readonly pool: Executor,
    private readonly search: (query: string) => R,
    private readonly show: (result: R) => void,
  ) {}

  request(query: string): void {
    const cancelled = new Atomic(false);
    this.previous.set(true);
    this.previous = cancelled;
    this.pool.submit(() => {
      if (cancelled.get()) return;
      const result = this.search(query);
      if (!cancelled.get()) this.ui.submit(() => this.show(result));
    });
  }
}
