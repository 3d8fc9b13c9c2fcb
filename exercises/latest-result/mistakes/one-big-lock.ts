// Searches take turns, so a slow one delays the one that is wanted.
// @caught-by overtakes assertion
import { Mutex } from "racelab";

interface Executor {
  submit(job: () => void): void;
}

export class SearchBox<R> {
  private readonly mutex = new Mutex();
  private latest = 0;

  constructor(
    private readonly ui: Executor,
    private readonly pool: Executor,
    private readonly search: (query: string) => R,
    private readonly show: (result: R) => void,
  ) {}

  request(query: string): void {
    const mine = ++this.latest;
    this.pool.submit(() => {
      this.mutex.lock();
      const result = this.search(query);
      this.mutex.unlock();
      this.ui.submit(() => {
        if (mine === this.latest) this.show(result);
      });
    });
  }
}
