// Looks at each clause once, and so misses what a later clause makes of an earlier one.
// @caught-by chains wrong-result
// @slip
export function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
  const facts = new Set(assigned);
  for (const clause of clauses) {
    if (clause.some((literal) => facts.has(literal))) continue;
    const open = [...new Set(clause)].filter((literal) => !facts.has(-literal));
    if (open.length === 0) return null;
    if (open.length === 1) facts.add(open[0]);
  }
  return [...facts];
}
