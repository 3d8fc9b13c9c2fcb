// Returns early for the empty query, so the last request is not answered and an older result is shown.
// @slip
// @caught-by repeated assertion
interface Executor {
  submit(job: () => void): void;
}
export class SearchBox<R> {
  private asked = 0;
  constructor(
    private readonly ui: Executor,
    private readonly pool: Executor,
    private readonly search: (query: string) => R,
    private readonly show: (result: R) => void,
  ) {}
  request(query: string): void {
    if (!query) return;
    const n = ++this.asked;
    this.pool.submit(() => {
      const result = this.search(query);
      this.ui.submit(() => {
        if (n === this.asked) this.show(result);
      });
    });
  }
}
