// What lies behind the engine: a formula, or the script of a search that is too long to work out.
import { Claims, type Reject } from "../common/sat/claims";
import { analyse, type ImplicationGraph } from "../common/sat/conflict-analysis";
import { ClauseSet, show } from "../common/sat/logic";
import type { Puzzle, Random } from "../common/sat/puzzles";
import { Trail } from "../common/sat/trail";

export type Status = "conflict" | "solved" | "open";

export interface Search {
  readonly level: number;
  /** Far more calls on the engine than it needs. */
  readonly mostCalls: number;
  /** The conflict that was analysed last. */
  readonly lastConflict?: ImplicationGraph;
  propagate(): Status;
  /** Says what it decided. */
  decide(): string;
  undoLevel(): void;
  /** Only above level 0. */
  learn(): { target: number; said: string };
  model(): number[];
  /** Rejects a result that is untrue. */
  judge(result: unknown, reject: Reject): void;
}

const MOST_CALLS = 50_000;

export class FormulaSearch implements Search {
  readonly mostCalls = MOST_CALLS;
  lastConflict?: ImplicationGraph;
  private readonly clauses: ClauseSet;
  private readonly trail: Trail;

  constructor(private readonly puzzle: Puzzle) {
    this.clauses = new ClauseSet(puzzle.clauses);
    this.trail = new Trail(this.clauses);
  }

  get level(): number {
    return this.trail.level;
  }

  propagate(): Status {
    this.trail.propagate();
    if (this.trail.conflict) return "conflict";
    return this.trail.assignments.size === this.puzzle.variables ? "solved" : "open";
  }

  decide(): string {
    const decision = this.trail.firstFree(this.puzzle.order) as number;
    this.trail.decide(decision);
    return `decides ${decision}`;
  }

  undoLevel(): void {
    this.trail.undoLevel();
  }

  learn(): { target: number; said: string } {
    this.lastConflict = analyse(this.trail);
    const { learnt, jump } = this.lastConflict;
    this.clauses.add(learnt);
    return { target: jump.to, said: `${jump.to}, having learnt ${show(learnt)}` };
  }

  model(): number[] {
    return [...this.trail.assignments.keys()];
  }

  judge(result: unknown, reject: Reject): void {
    const claims = new Claims(this.puzzle, reject);
    if (result === null) claims.noModel();
    else claims.model(result);
  }
}

/** The search goes down to a level, comes back to it lap after lap, and then finds a model. */
export interface Marathon {
  floor: number;
  /** Its conflicts. Each comes as soon as the search is on the level that it jumps `from`. */
  lap: { from: number; to: number }[];
  laps: number;
}

/** It has more variables than any lap has levels. */
export const MARATHON_MODEL = [1, -2, 3, 4, -5, -6, 7, -8];

export function marathon(random: Random, laps: number): Marathon {
  const floor = 1 + random.below(3);
  const last = { from: floor + 2, to: floor };
  const ontoLast = { from: floor + 3, to: last.from };
  return { floor, lap: random.oneIn(2) ? [last] : [ontoLast, last], laps };
}

export class MarathonSearch implements Search {
  level = 0;
  readonly mostCalls: number;
  private conflicts = 0;

  constructor(private readonly script: Marathon) {
    this.mostCalls = MOST_CALLS + 50 * script.laps;
  }

  propagate(): Status {
    const { floor, lap, laps } = this.script;
    if (this.conflicts === laps * lap.length) return this.level < floor ? "open" : "solved";
    return this.level < lap[this.conflicts % lap.length].from ? "open" : "conflict";
  }

  decide(): string {
    this.level++;
    return "decides";
  }

  undoLevel(): void {
    this.level--;
  }

  learn(): { target: number; said: string } {
    const { lap } = this.script;
    const { to } = lap[this.conflicts++ % lap.length];
    return { target: to, said: `${to}` };
  }

  model(): number[] {
    return [...MARATHON_MODEL];
  }

  judge(result: unknown, reject: Reject): void {
    const clauses = MARATHON_MODEL.map((literal) => [literal]);
    if (result !== null) new Claims({ variables: clauses.length, clauses }, reject).model(result);
  }
}
