// An old search for the same text passes for the new one.
// @caught-by repeated assertion
interface Executor {
  submit(job: () => void): void;
}

export class SearchBox<R> {
  private latest = "";

  constructor(
    private readonly ui: Executor,
    private readonly pool: Executor,
    private readonly search: (query: string) => R,
    private readonly show: (result: R) => void,
  ) {}

  request(query: string): void {
    this.latest = query;
    this.pool.submit(() => {
      const result = this.search(query);
      this.ui.submit(() => {
        if (query === this.latest) this.show(result);
      });
    });
  }
}
