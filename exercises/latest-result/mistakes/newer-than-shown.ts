// It never goes backwards, but shows a result that is already out of date.
// @caught-by latest assertion
interface Executor {
  submit(job: () => void): void;
}

export class SearchBox<R> {
  private latest = 0;
  private shown = 0;

  constructor(
    private readonly ui: Executor,
    private readonly pool: Executor,
    private readonly search: (query: string) => R,
    private readonly show: (result: R) => void,
  ) {}

  request(query: string): void {
    const mine = ++this.latest;
    this.pool.submit(() => {
      const result = this.search(query);
      this.ui.submit(() => {
        if (mine < this.shown) return;
        this.shown = mine;
        this.show(result);
      });
    });
  }
}
