import { Claims, type Reject } from "../common/sat/claims";
import { analyse, type ImplicationGraph } from "../common/sat/conflict-analysis";
import { ClauseSet, show } from "../common/sat/logic";
import type { Puzzle } from "../common/sat/puzzles";
import { Trail } from "../common/sat/trail";

type Status = "conflict" | "solved" | "open";

/** Where a jump may land. */
export type Landing = "anywhere" | "exactly";

/** Far more than any search of these formulas needs: it only stops a solver that goes in circles. */
const MOST_CALLS = 50_000;

/** All of a CDCL solver but its control flow. It rejects a call that comes out of turn. */
export class Engine {
  readonly calls: [level: string, call: string, outcome: string][] = [];
  /** The conflict that learn() analysed last. */
  lastConflict?: ImplicationGraph;
  private readonly clauses: ClauseSet;
  private readonly trail: Trail;
  /** What propagate() said, for as long as it holds. */
  private status?: Status;
  /** A jump that has not landed yet. */
  private jump?: { from: number; to: number };
  private refuted = false;

  constructor(
    private readonly puzzle: Puzzle,
    private readonly landing: Landing,
    private readonly reject: Reject,
  ) {
    this.clauses = new ClauseSet(puzzle.clauses);
    this.trail = new Trail(this.clauses);
  }

  propagate(): Status {
    this.land();
    if (!this.status) this.trail.propagate();
    const { conflict, level, assignments } = this.trail;
    if (conflict && level === 0) this.refuted = true;
    const full = assignments.size === this.puzzle.variables;
    this.status = conflict ? "conflict" : full ? "solved" : "open";
    this.record("propagate()", `"${this.status}"`);
    return this.status;
  }

  withDecision<T>(body: () => T): T {
    this.require("withDecision()", "open");
    if (typeof body !== "function") {
      this.reject("no-body", "withDecision() needs a function, such as () => search(level + 1).");
    }
    const decision = this.trail.firstFree(this.puzzle.order) as number;
    this.record("withDecision(…)", `decides ${decision}`);
    this.trail.decide(decision);
    this.status = undefined;
    try {
      return body();
    } finally {
      this.trail.undoLevel();
      this.status = undefined;
    }
  }

  learn(): number {
    this.require("learn()", "conflict");
    this.status = undefined;
    if (this.trail.level === 0) {
      this.record("learn()", "-1");
      return -1;
    }
    this.lastConflict = analyse(this.trail);
    const { learnt, jump } = this.lastConflict;
    this.clauses.add(learnt);
    this.jump = jump;
    this.record("learn()", `${jump.to}, having learnt ${show(learnt)}`);
    return jump.to;
  }

  model(): number[] {
    this.require("model()", "solved");
    const model = [...this.trail.assignments.keys()];
    this.record("model()", show(model));
    return model;
  }

  judge(result: unknown): void {
    const claims = new Claims(this.puzzle, this.reject);
    if (result !== null) {
      claims.model(result);
    } else if (!this.refuted) {
      claims.noModel();
      this.reject("unproved", "The solver returned null before it had met a conflict at level 0.");
    }
  }

  private land(): void {
    const { jump, trail } = this;
    this.jump = undefined;
    if (!jump || trail.level === jump.to) return;
    const said = `learn() named level ${jump.to} for a conflict at level ${jump.from}, but the next propagate() was at level ${trail.level}.`;
    if (trail.level === jump.from)
      this.reject("stayed", `${said} The clause is still false there.`);
    if (this.landing === "anywhere") return;
    if (trail.level < jump.to)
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
      `${call} was called at level ${this.trail.level}, where ${now}. It is allowed only after "${status}".`,
    );
  }

  private record(call: string, outcome: string): void {
    if (this.calls.push([`${this.trail.level}`, call, outcome]) > MOST_CALLS) {
      this.reject(
        "stuck",
        `The solver has made ${MOST_CALLS} calls on the engine, and is going in circles.`,
      );
    }
  }
}
