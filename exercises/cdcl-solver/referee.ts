import { ClauseSet, findModel, isTautology, show, variablesUpTo } from "../shared/sat/logic";
import type { Puzzle } from "../shared/sat/puzzles";
import { Audit } from "./audit";

export interface Rules {
  /** Every assignment and learnt clause must come of the adversary's decisions. */
  audited: boolean;
  /** How many times `decide` may be called. */
  budget: number;
}

export interface Fault {
  /** Stays the same while a formula is shrunk. */
  rule: string;
  message: string;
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
  private decisions = 0;
  private saidNoneLeft = false;

  constructor(
    private readonly puzzle: Puzzle,
    private readonly rules: Rules,
    private readonly stop: (fault: Fault) => never,
  ) {
    this.known = new ClauseSet(puzzle.clauses);
    this.audit = new Audit(puzzle, this.known);
  }

  decide(argument: unknown): number {
    const assigned = this.readAssignment(argument, "The list given to decide()");
    const call: Call = { literals: [...assigned] };
    if (++this.decisions > this.rules.budget) {
      this.reject(
        "budget",
        `The solver asked for more than ${this.rules.budget} decisions on a formula of ${this.puzzle.variables} variables.`,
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
    const clause = this.readLiterals(argument, "The clause given to learn()");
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
    if (result === null) this.judgeRefutation();
    else this.judgeModel(result);
  }

  private judgeRefutation(): void {
    if (this.known.implies([])) return;
    const model = findModel(this.puzzle);
    if (model)
      this.reject("satisfiable", `The solver returned null, but ${show(model)} is a model.`);
    this.reject(
      "unproved",
      "The solver returned null, which is right, but has not proved it: unit propagation on the formula and the clauses given to learn() finds no conflict.",
    );
  }

  private judgeModel(result: unknown): void {
    const model = this.readAssignment(result, "The result");
    const returned = `The solver returned ${show(model)}`;
    if ((result as unknown[]).length > model.size) {
      this.reject(
        "repeated",
        `The solver returned ${show(result as number[])}, which names a variable twice.`,
      );
    }
    const missing = variablesUpTo(this.puzzle.variables).find(
      (v) => !model.has(v) && !model.has(-v),
    );
    if (missing)
      this.reject("partial", `${returned}, which has no literal for variable ${missing}.`);
    const broken = this.puzzle.clauses.find((clause) => !clause.some((l) => model.has(l)));
    if (broken)
      this.reject("no-model", `${returned}, which makes the clause ${show(broken)} false.`);
    this.explain(model, returned);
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

  private readAssignment(value: unknown, what: string): Set<number> {
    const literals = new Set(this.readLiterals(value, what));
    const twice = [...literals].find((literal) => literals.has(-literal));
    if (twice)
      this.reject("both-signs", `${what}, ${show(literals)}, holds both ${twice} and ${-twice}.`);
    return literals;
  }

  /** Returns a copy, which the solver cannot change afterwards. */
  private readLiterals(value: unknown, what: string): number[] {
    if (!Array.isArray(value) && !(value instanceof Int32Array)) {
      this.reject(
        "no-array",
        `${what} is ${describe(value)}, where an array of literals is needed.`,
      );
    }
    const { variables } = this.puzzle;
    const literals: number[] = [];
    for (const item of value) {
      if (!Number.isInteger(item) || item === 0 || Math.abs(item) > variables) {
        this.reject(
          "no-literal",
          `${what} holds ${describe(item)}, which is not a literal. The variables are 1 to ${variables}, negated for false.`,
        );
      }
      literals.push(item);
    }
    return literals;
  }

  private reject(rule: string, message: string): never {
    return this.stop({ rule, message });
  }
}

function describe(value: unknown): string {
  if (typeof value === "object" && value !== null) return "an object";
  return typeof value === "string" || typeof value === "function"
    ? `a ${typeof value}`
    : String(value);
}
