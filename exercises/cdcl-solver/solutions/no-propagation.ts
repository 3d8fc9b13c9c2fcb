// Conflict-directed backjumping with no unit propagation at all. It unwinds by throwing, and stops
// deciding as soon as every clause holds.
import type { Search } from "racelab";

class DeadEnd {
  constructor(readonly clause: number[]) {}
}

export function solveCdcl(
  formula: { variables: number; clauses: number[][] },
  search: Search,
): number[] | null {
  const clauses = [...formula.clauses];

  /** Returns the model under `literal`, or the rest of a false clause that blames `literal`. */
  function branch(assigned: number[], literal: number): { model?: number[]; rest: number[] } {
    try {
      return { model: explore([...assigned, literal]), rest: [] };
    } catch (thrown) {
      if (!(thrown instanceof DeadEnd) || !thrown.clause.includes(-literal)) throw thrown;
      return { rest: thrown.clause.filter((other) => other !== -literal) };
    }
  }

  function explore(assigned: number[]): number[] {
    const values = new Set(assigned);
    const conflict = clauses.find((clause) => clause.every((literal) => values.has(-literal)));
    if (conflict) throw new DeadEnd(conflict);
    if (clauses.every((clause) => clause.some((literal) => values.has(literal)))) {
      return Array.from({ length: formula.variables }, (_, i) =>
        values.has(i + 1) ? i + 1 : -i - 1,
      );
    }
    const decision = search.decide(assigned);
    const first = branch(assigned, decision);
    if (first.model) return first.model;
    const second = branch(assigned, -decision);
    if (second.model) return second.model;
    const learnt = [...new Set([...first.rest, ...second.rest])];
    search.learn(learnt);
    clauses.push(learnt);
    throw new DeadEnd(learnt);
  }

  try {
    return explore([]);
  } catch (thrown) {
    if (thrown instanceof DeadEnd) return null;
    throw thrown;
  }
}
