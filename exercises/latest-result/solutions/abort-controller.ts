// Each request aborts the one before; the signal is read only on the UI thread.
interface Executor {
  submit(job: () => void): void;
}
export class SearchBox<R> {
  private controller?: AbortController;
  constructor(
    private readonly ui: Executor,
    private readonly pool: Executor,
    private readonly search: (query: string) => R,
    private readonly show: (result: R) => void,
  ) {}
  request = (query: string): void => {
    this.controller?.abort();
    const { signal } = (this.controller = new AbortController());
    this.pool.submit(() => {
      const result = this.search(query);
      this.ui.submit(() => {
        if (!signal.aborted) this.show(result);
      });
    });
  };
}
