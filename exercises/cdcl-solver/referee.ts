import { Claims, type Reject } from "../common/sat/claims";
import { ClauseSet, isTautology, show } from "../common/sat/logic";
import type { Puzzle } from "../common/sat/puzzles";
import { Audit } from "./audit";

export interface Rules {
  /** Every assignment and learnt clause must come of the adversary's decisions. */
  audited: boolean;
  /** How many times `decide` may be called. */
  budget: number;
  /** Backtracking takes too long on this puzzle. */
  needsJumps?: boolean;
}

/** One call that the solver made. Only `decide` has a result. */
export interface Call {
  literals: readonly number[];
  result?: number;
}

/** Plays the adversary on one puzzle, and checks all that the solver says against its own copy. */
export class Referee {
  readonly calls: Call[] = [];
  readonly audit: Audit;
  private readonly known: ClauseSet;
  private readonly claims: Claims;
  private decisions = 0;
  private saidNoneLeft = false;

  constructor(
    private readonly puzzle: Puzzle,
    private readonly rules: Rules,
    private readonly reject: Reject,
  ) {
    this.known = new ClauseSet(puzzle.clauses);
    this.audit = new Audit(this.known);
    this.claims = new Claims(puzzle, reject);
  }

  decide(argument: unknown): number {
    const assigned = this.claims.assignment(argument, "The list given to decide()");
    const call: Call = { literals: [...assigned] };
    if (++this.decisions > this.rules.budget) {
      this.reject(
        "budget",
        `The solver asked for more than ${this.rules.budget} decisions on a formula of ${this.puzzle.variables} variable${this.puzzle.variables === 1 ? "" : "s"}.`,
      );
    }
    this.explain(assigned, `decide() was told ${show(assigned)}`);
    const decision = this.puzzle.order.find((l) => !assigned.has(l) && !assigned.has(-l)) ?? 0;
    if (decision === 0 && this.saidNoneLeft) {
      this.reject("none-left", "decide() was called again with every variable already assigned.");
    }
    this.saidNoneLeft = decision === 0;
    if (decision !== 0) this.audit.recordDecision(assigned, decision);
    this.calls.push({ ...call, result: decision });
    return decision;
  }

  learn(argument: unknown): void {
    const clause = this.claims.literals(argument, "The clause given to learn()");
    this.calls.push({ literals: clause });
    this.saidNoneLeft = false;
    // Enough for every step of every conflict analysis: it only stops a solver that is stuck.
    if (this.calls.length > 4 * (this.decisions + 1) * (this.puzzle.variables + 1)) {
      this.reject(
        "stuck",
        `The solver keeps learning, last ${show(clause)}, without getting any further.`,
      );
    }
    if (isTautology(clause) || this.known.has(clause)) return;
    if (!this.known.implies(clause)) {
      this.reject(
        "unsound",
        `The learnt clause ${show(clause)} does not follow: with all its literals false, unit propagation on the formula and the earlier learnt clauses finds no conflict.`,
      );
    }
    if (this.rules.audited && !this.audit.canHaveMet(clause)) {
      this.reject(
        "unearned",
        `The learnt clause ${show(clause)} comes from no conflict of this search: ${this.decisionsInWords()}, and that does not make all its literals false. Every decision must be asked of decide().`,
      );
    }
    this.known.add(clause);
  }

  judge(result: unknown): void {
    if (result === null) return this.judgeRefutation();
    const model = this.claims.model(result);
    this.explain(model, `The solver returned ${show(model)}`);
  }

  private judgeRefutation(): void {
    if (this.known.implies([])) return;
    if (!this.puzzle.enoughConflicts) this.claims.noModel();
    this.reject(
      "unproved",
      "The solver returned null, which is right, but has not proved it: unit propagation on the formula and the clauses given to learn() finds no conflict.",
    );
  }

  private explain(assigned: ReadonlySet<number>, claim: string): void {
    const literal = this.rules.audited ? this.audit.findUnexplained(assigned) : undefined;
    if (literal === undefined) return;
    const advice = this.audit.decisions.includes(-literal)
      ? `A decision is taken with its sign, and only a conflict overturns it.`
      : "Ask decide() for every decision, tell it every true literal, and report each clause to learn() before using it.";
    this.reject(
      "unexplained",
      `${claim}, but ${literal} is neither a decision nor implied by a clause: ${this.decisionsInWords()}. ${advice}`,
    );
  }

  private decisionsInWords(): string {
    const { decisions } = this.audit;
    return decisions.length > 0
      ? `decide() chose ${show(decisions)}`
      : "decide() has not been asked";
  }
}
