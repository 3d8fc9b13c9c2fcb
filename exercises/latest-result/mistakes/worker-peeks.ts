// The test on the UI thread is right, but the early one on the worker is a data race.
// @slip
// @caught-by latest data-race
interface Executor {
  submit(job: () => void): void;
}

export class SearchBox<R> {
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
      if (mine !== this.latest) return;
      const result = this.search(query);
      this.ui.submit(() => {
        if (mine === this.latest) this.show(result);
      });
    });
  }
}
