// The search that ends last wins.
// @caught-by latest assertion
interface Executor {
  submit(job: () => void): void;
}

export class SearchBox<R> {
  constructor(
    private readonly ui: Executor,
    private readonly pool: Executor,
    private readonly search: (query: string) => R,
    private readonly show: (result: R) => void,
  ) {}

  request(query: string): void {
    this.pool.submit(() => {
      const result = this.search(query);
      this.ui.submit(() => this.show(result));
    });
  }
}
