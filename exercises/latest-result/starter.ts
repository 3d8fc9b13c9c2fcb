interface Executor {
  submit(job: () => void): void;
}

class SearchBox<R> {
  constructor(
    private readonly ui: Executor,
    private readonly pool: Executor,
    private readonly search: (query: string) => R,
    private readonly show: (result: R) => void,
  ) {}

  request(query: string): void {
    // Runs on the UI thread. Search on the pool, and show the result unless it is out of date.
  }
}
