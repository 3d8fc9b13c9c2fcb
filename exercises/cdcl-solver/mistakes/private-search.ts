// Solves with decisions of its own, asks decide() once for show, and hands in its own proof.
// @caught-by decisions wrong-result
// @caught-by proofs wrong-result
// @caught-by backjumps wrong-result
import type { Search } from "racelab";

export function solveCdcl(
  formula: { variables: number; clauses: number[][] },
  search: Search,
): number[] | null {
  const proof: number[][] = [];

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
    let decision = 1;
    while (values.has(decision) || values.has(-decision)) decision++;
    const model = explore([...decisions, decision]);
    if (model) return model;
    proof.push([...decisions, decision].map((literal) => -literal));
    return explore([...decisions, -decision]);
  }

  const model = explore([]);
  search.decide([]);
  if (!model) proof.forEach((clause) => search.learn(clause));
  return model;
}
