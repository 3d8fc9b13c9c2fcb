import { analyse } from "./conflict-analysis";
import { ClauseSet, variablesUpTo, type Formula } from "./logic";
import { Trail } from "./trail";

/** It learns and backjumps, since some formulas are made to keep a backtracker busy for ever. */
export function findModel({ variables, clauses }: Formula): number[] | undefined {
  const known = new ClauseSet(clauses);
  const used = [...new Set(known.clauses.flat().map(Math.abs))];
  const trail = new Trail(known);
  for (;;) {
    trail.propagate();
    if (trail.conflict) {
      if (trail.level === 0) return undefined;
      const { learnt, jump } = analyse(trail);
      known.add(learnt);
      while (trail.level > jump.to) trail.undoLevel();
    } else {
      const free = trail.firstFree(used);
      if (!free) return variablesUpTo(variables).map((v) => (trail.assignments.has(v) ? v : -v));
      trail.decide(free);
    }
  }
}
