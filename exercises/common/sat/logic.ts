/** DIMACS literals: `3` is variable 3, and `-3` its negation. */
export type Clause = readonly number[];

export interface Formula {
  variables: number;
  clauses: readonly Clause[];
}

export interface Consequences {
  /** Each literal reached, in order, with the clause that implied it. A given one has none. */
  reasons: Map<number, Clause | undefined>;
  /** The first clause found with every literal false. */
  conflict?: Clause;
}

const MOST_SHOWN = 40;

/** For a message, so the middle of a long list is left out. */
export function show(literals: Iterable<number>): string {
  const items: (number | string)[] = [...literals];
  const extra = items.length - MOST_SHOWN;
  if (extra > 1) items.splice(MOST_SHOWN / 2, extra, `… ${extra} more …`);
  return `[${items.join(", ")}]`;
}

export function negate(literals: Iterable<number>): number[] {
  return [...literals].map((literal) => -literal);
}

export function isTautology(clause: Clause): boolean {
  return clause.some((literal) => clause.includes(-literal));
}

/** Clauses, indexed for unit propagation. Repeated literals, repeated clauses and tautologies are dropped. */
export class ClauseSet {
  readonly clauses: Clause[] = [];
  private readonly keys = new Set<string>();
  /** Indexes into `clauses`, by literal. */
  private readonly occurrences = new Map<number, number[]>();
  /** Empty and unit clauses act before anything is assigned. */
  private readonly short: Clause[] = [];

  constructor(clauses: readonly Clause[]) {
    for (const clause of clauses) this.add(clause);
  }

  has(literals: Clause): boolean {
    return this.keys.has(keyOf(literals));
  }

  add(literals: Clause): void {
    const key = keyOf(literals);
    if (isTautology(literals) || this.keys.has(key)) return;
    const clause = distinct(literals);
    this.keys.add(key);
    for (const literal of clause) {
      if (!this.occurrences.has(literal)) this.occurrences.set(literal, []);
      this.occurrences.get(literal)?.push(this.clauses.length);
    }
    this.clauses.push(clause);
    if (clause.length < 2) this.short.push(clause);
  }

  /** Unit propagation from `given`, up to the first conflict. */
  propagate(given: Iterable<number>): Consequences {
    return this.close(given, () => true, true);
  }

  /**
   * Every literal that some order of propagation could reach, through admitted literals only. Past
   * a conflict the order matters, so the result may hold both signs of a variable.
   */
  reachable(given: Iterable<number>, admit: (literal: number) => boolean): Set<number> {
    return new Set(this.close(given, admit, false).reasons.keys());
  }

  /** Reverse unit propagation: making the clause false leads to a conflict. */
  implies(clause: Clause): boolean {
    return isTautology(clause) || this.propagate(negate(clause)).conflict !== undefined;
  }

  private close(
    given: Iterable<number>,
    admit: (literal: number) => boolean,
    stopAtConflict: boolean,
  ): Consequences {
    const reasons: Consequences["reasons"] = new Map();
    for (const literal of given) reasons.set(literal, undefined);

    /** Draws what follows from a clause with at most one literal left, and says whether to stop. */
    const fire = (clause: Clause): boolean => {
      const left = clause.find((literal) => !reasons.has(-literal));
      if (left === undefined && stopAtConflict) return true;
      for (const literal of left === undefined ? clause : [left]) {
        if (!reasons.has(literal) && admit(literal)) reasons.set(literal, clause);
      }
      return false;
    };

    for (const clause of this.short) if (fire(clause)) return { reasons, conflict: clause };
    const falsified = new Int32Array(this.clauses.length);
    // A Map's iterator also visits what is added on the way, so `reasons` is its own queue.
    for (const literal of reasons.keys()) {
      for (const index of this.occurrences.get(-literal) ?? []) {
        const clause = this.clauses[index];
        if (++falsified[index] >= clause.length - 1 && fire(clause)) {
          return { reasons, conflict: clause };
        }
      }
    }
    return { reasons };
  }
}

function distinct(clause: Clause): number[] {
  return [...new Set(clause)];
}

function keyOf(clause: Clause): string {
  return distinct(clause)
    .sort((a, b) => a - b)
    .join();
}

export function variablesUpTo(last: number): number[] {
  return Array.from({ length: last }, (_, index) => index + 1);
}
