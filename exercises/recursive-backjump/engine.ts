import type { Reject } from "../common/sat/claims";
import { show } from "../common/sat/logic";
import type { Search, Status } from "./searches";

/** Where a jump may land. */
export type Landing = "anywhere" | "exactly";

const CALLS_KEPT = 100;

/** All of a CDCL solver but its control flow. It rejects a call that comes out of turn. */
export class Engine {
  /** The latest ones. */
  readonly calls: [level: string, call: string, outcome: string][] = [];
  private callCount = 0;
  /** What propagate() said, for as long as it holds. */
  private status?: Status;
  /** A jump that has not landed yet. */
  private jump?: { from: number; to: number };
  private refuted = false;

  constructor(
    private readonly search: Search,
    private readonly landing: Landing,
    private readonly reject: Reject,
  ) {}

  propagate(): Status {
    this.land();
    this.status ??= this.search.propagate();
    if (this.status === "conflict" && this.search.level === 0) this.refuted = true;
    this.record("propagate()", `"${this.status}"`);
    return this.status;
  }

  withDecision<T>(body: () => T): T {
    this.require("withDecision()", "open");
    if (typeof body !== "function") {
      this.reject("no-body", "withDecision() needs a function, such as () => search(level + 1).");
    }
    const { level } = this.search;
    this.record("withDecision(…)", this.search.decide(), level);
    this.status = undefined;
    try {
      return body();
    } finally {
      this.search.undoLevel();
      this.status = undefined;
    }
  }

  learn(): number {
    this.require("learn()", "conflict");
    this.status = undefined;
    if (this.search.level === 0) {
      this.record("learn()", "-1");
      return -1;
    }
    const { target, said } = this.search.learn();
    this.jump = { from: this.search.level, to: target };
    this.record("learn()", said);
    return target;
  }

  model(): number[] {
    this.require("model()", "solved");
    const model = this.search.model();
    this.record("model()", show(model));
    return model;
  }

  judge(result: unknown): void {
    this.search.judge(result, this.reject);
    if (result === null && !this.refuted)
      this.reject("unproved", "The solver returned null before it had met a conflict at level 0.");
  }

  private land(): void {
    const { jump, search } = this;
    this.jump = undefined;
    if (!jump || search.level === jump.to) return;
    const said = `learn() named level ${jump.to} for a conflict at level ${jump.from}, but the next propagate() was at level ${search.level}.`;
    if (search.level === jump.from)
      this.reject("stayed", `${said} The clause is still false there.`);
    if (this.landing === "anywhere") return;
    if (search.level < jump.to)
      this.reject("too-far", `${said} That throws away a level that could stay.`);
    this.reject(
      "too-short",
      `${said} That level had no part in the conflict, so its call must pass the jump on.`,
    );
  }

  private require(call: string, status: Status): void {
    if (this.status === status) return;
    const now = this.status
      ? `propagate() said "${this.status}"`
      : "propagate() has not been called since the trail or the clauses changed";
    this.reject(
      `out of turn: ${call}`,
      `${call} was called at level ${this.search.level}, where ${now}. It is allowed only after "${status}".`,
    );
  }

  private record(call: string, outcome: string, level = this.search.level): void {
    const { mostCalls } = this.search;
    if (this.calls.push([`${level}`, call, outcome]) > 2 * CALLS_KEPT)
      this.calls.splice(0, CALLS_KEPT);
    if (++this.callCount > mostCalls) {
      this.reject(
        "stuck",
        `The solver has made ${mostCalls} calls on the engine, and is going in circles.`,
      );
    }
  }
}
