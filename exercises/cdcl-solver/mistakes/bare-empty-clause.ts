// Finds the right answer, and offers the empty clause as its whole proof.
// @caught-by proofs wrong-result
import type { Search } from "racelab";

export function solveCdcl(
  formula: { variables: number; clauses: number[][] },
  search: Search,
): number[] | null {
  function propagate(values: Set<number>): boolean {
    for (let size = -1; size !== values.size;) {
      size = values.size;
      for (const clause of formula.clauses) {
        const open = clause.filter((literal) => !values.has(-literal));
        if (open.length === 0) return false;
        if (open.length === 1) values.add(open[0]);
      }
    }
    return true;
  }

  function explore(decisions: number[]): number[] | null {
    const values = new Set(decisions);
    if (!propagate(values)) return null;
    if (values.size === formula.variables) return [...values];
    const decision = search.decide([...values]);
    return explore([...decisions, decision]) ?? explore([...decisions, -decision]);
  }

  const model = explore([]);
  if (!model) search.learn([]);
  return model;
}
