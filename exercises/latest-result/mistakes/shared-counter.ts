// All boxes count in one variable.
// @caught-by separate assertion
interface Executor {
  submit(job: () => void): void;
}

let latest = 0;

export class SearchBox<R> {
  constructor(
    private readonly ui: Executor,
    private readonly pool: Executor,
    private readonly search: (query: string) => R,
    private readonly show: (result: R) => void,
  ) {}

  request(query: string): void {
    const mine = ++latest;
    this.pool.submit(() => {
      const result = this.search(query);
      this.ui.submit(() => {
        if (mine === latest) this.show(result);
      });
    });
  }
}
