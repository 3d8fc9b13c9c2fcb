// Nothing is ever out of date, because the screen freezes.
// @junk
// @caught-by shows assertion
// @earns nothing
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
    this.show(this.search(query));
  }
}
