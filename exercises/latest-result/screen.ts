import { settle } from "racelab";
import { fail, label, note, pause } from "racelab/checks";
import { EventThread, type Executor, Pool, SlowWork } from "../common/executors";
import { made } from "../common/odd-values";

export type BoxClass = new (
  ui: Executor,
  pool: Executor,
  search: (query: string) => unknown,
  show: (result: unknown) => void,
) => { request(query: string): void };

/** What the user types, and how the searches go that begin while it is the latest request. */
export interface Keystroke {
  query: string;
  /** A slow search can be finished before a stuck one, which ends only when the client does. */
  search: "quick" | "slow" | "stuck";
  /** What they return, or `FRESH`. */
  finds: unknown;
  /** Where the same query is requested once more, if anywhere. */
  again: "never" | "at once" | "from show";
}

/** Stands for a new object from each search. */
export const FRESH = "a new object";

interface Request extends Keystroke {
  /** Of the searches for its query that began after it: what they returned, and how many still run. */
  results: unknown[];
  searching: number;
  isAnswered: boolean;
}

class Result {
  constructor(readonly query: string) {}
}

/** Makes requests on the UI thread, and judges what is searched and shown. */
export class Screen {
  readonly slow = new SlowWork("the slow server");
  private readonly stuck = new SlowWork("the stuck server");
  private readonly ui = new EventThread("ui");
  private readonly pool: Pool;
  private readonly box: { request(query: string): void };
  private latest: Request | undefined;
  private searching = 0;

  constructor(Box: BoxClass, workers: number, name: string) {
    this.pool = new Pool(workers);
    const search = (query: string): unknown => this.search(query);
    const show = (result: unknown): void => this.show(result);
    this.box = label(new Box(this.ui.executor, this.pool.executor, search, show), name);
  }

  type(keystroke: Keystroke): void {
    this.ui.executor.submit(() => {
      this.request(keystroke);
      if (keystroke.again === "at once") this.request(keystroke);
    });
  }

  atRest(): void {
    const { latest, searching } = this;
    if (this.ui.busy) fail("deadlock", "The UI thread is waiting, so the screen is frozen.");
    if (searching === 0) this.pool.assertIdle();
    if (!latest || latest.isAnswered || latest.searching > 0 || this.pool.isBehind()) return;
    const when =
      searching > 0 ? "while an earlier search is running" : "although all work has ended";
    fail("assertion", `The request for "${latest.query}" has no result on the screen, ${when}.`);
  }

  atEnd(): void {
    for (const server of [this.slow, this.stuck]) {
      if (this.searching === 0) return;
      server.finishAll();
      settle();
      this.atRest();
    }
  }

  private request({ query, search, finds, again }: Keystroke): void {
    this.latest = { query, search, finds, again, results: [], searching: 0, isAnswered: false };
    note(`requests "${query}"`);
    this.box.request(query);
  }

  private search(query: string): unknown {
    pause();
    if (!this.pool.isInJob()) fail("assertion", "search() ran outside the pool's jobs.");
    const { latest } = this;
    const request = latest?.query === query ? latest : undefined;
    const result = !request || request.finds === FRESH ? new Result(query) : made(request.finds);
    note(`searches for "${query}"`);
    if (latest && latest.search !== "quick") {
      this.searching++;
      if (request) request.searching++;
      this[latest.search].take();
      this.searching--;
      if (request) request.searching--;
    }
    request?.results.push(result);
    return result;
  }

  private show(result: unknown): void {
    pause();
    if (!this.ui.isInJob()) fail("assertion", "show() ran outside the UI thread.");
    const { latest } = this;
    if (!latest?.results.includes(result)) fail("assertion", this.whyNot(result));
    note(`shows the result for "${latest.query}"`);
    if (latest.isAnswered)
      fail(
        "assertion",
        `The result for "${latest.query}" was shown twice since the latest request.`,
      );
    latest.isAnswered = true;
    if (latest.again === "from show") this.request({ ...latest, again: "never" });
  }

  private whyNot(result: unknown): string {
    if (!(result instanceof Result))
      return "show() was given something that no search for the latest request has returned.";
    const shown = `The result for "${result.query}" was shown`;
    return result.query === this.latest?.query
      ? `${shown}, but its search began before the latest request was made.`
      : `${shown} when the latest request was for "${this.latest?.query}".`;
  }
}
