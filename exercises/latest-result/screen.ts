import { fail, label, note, pause } from "racelab/checks";
import type { EventThread, Executor, Pool } from "../common/executors";

export type BoxClass = new (
  ui: Executor,
  pool: Executor,
  search: (query: string) => unknown,
  show: (result: unknown) => void,
) => { request(query: string): void };

class Result {
  constructor(
    readonly query: string,
    /** How many requests had been made when the search began. */
    readonly after: number,
  ) {}
}

/** Makes requests on the UI thread, and judges what is searched and shown. */
export class Screen {
  private readonly box: { request(query: string): void };
  private requests = 0;
  private query = "";
  private answered = true;

  constructor(
    Box: BoxClass,
    private readonly ui: EventThread,
    private readonly pool: Pool,
    /** Runs in the middle of each search. */
    private readonly work?: (query: string) => void,
  ) {
    const search = (query: string): Result => this.search(query);
    const show = (result: unknown): void => this.show(result);
    this.box = label(new Box(ui.executor, pool.executor, search, show), "box");
  }

  type(query: string): void {
    this.ui.executor.submit(() => {
      this.query = query;
      this.answered = false;
      this.requests++;
      note(`request ${this.requests} is for "${query}"`);
      this.box.request(query);
    });
  }

  assertAnswered(when = "although all work has ended"): void {
    if (!this.answered)
      fail("assertion", `The request for "${this.query}" has no result on the screen, ${when}.`);
  }

  private search(query: string): Result {
    pause();
    if (this.pool.running === 0) fail("assertion", "search() ran outside the pool's jobs.");
    const result = new Result(query, this.requests);
    note(`searches for "${query}"`);
    this.work?.(query);
    return result;
  }

  private show(result: unknown): void {
    pause();
    if (!this.ui.busy) fail("assertion", "show() ran outside the UI thread.");
    if (!(result instanceof Result)) fail("assertion", "show() takes what search() returned.");
    note(`shows the result for "${result.query}"`);
    const shown = `The result for "${result.query}" was shown`;
    if (result.query !== this.query) {
      fail("assertion", `${shown} when the latest request was for "${this.query}".`);
    }
    if (result.after !== this.requests) {
      fail("assertion", `${shown}, but its search began before the latest request was made.`);
    }
    if (this.answered) fail("assertion", `${shown} twice since the latest request.`);
    this.answered = true;
  }
}
