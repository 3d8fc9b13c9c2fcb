// Takes [2, 2] for a clause with two open literals.
// @caught-by edge-cases wrong-result
// @slip
export function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
  const facts = new Set(assigned);
  let changed = true;
  while (changed) {
    changed = false;
    for (const clause of clauses) {
      if (clause.some((literal) => facts.has(literal))) continue;
      const open = clause.filter((literal) => !facts.has(-literal));
      if (open.length === 0) return null;
      if (open.length === 1) {
        facts.add(open[0]);
        changed = true;
      }
    }
  }
  return [...facts];
}
