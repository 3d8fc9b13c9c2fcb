// One bit tells a request from the next, but not from the one after that.
// @caught-by three assertion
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
    const mine = (this.latest = 1 - this.latest);
    this.pool.submit(() => {
      const result = this.search(query);
      this.ui.submit(() => {
        if (mine === this.latest) this.show(result);
      });
    });
  }
}
