// A fixed number of passes is enough for short chains only.
// @caught-by chains wrong-result
// @slip
export function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
  const facts = new Set(assigned);
  for (const clause of [clauses, clauses, clauses].flat()) {
    if (clause.some((literal) => facts.has(literal))) continue;
    const open = [...new Set(clause)].filter((literal) => !facts.has(-literal));
    if (open.length === 0) return null;
    if (open.length === 1) facts.add(open[0]);
  }
  return [...facts];
}
