// Tautologies are found with 32-bit masks.
// @slip
// @caught-by larger wrong-result
export function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
  // A clause with both signs of a variable forces nothing.
  const signs = (c: number[], sign: number): number =>
    c.reduce((bits, l) => (l * sign > 0 ? bits | (1 << Math.abs(l)) : bits), 0);
  const tidy = clauses
    .filter((c) => (signs(c, 1) & signs(c, -1)) === 0)
    .map((c) => [...new Set(c)]);
  const known = new Set(assigned);
  let changed = true;
  while (changed) {
    changed = false;
    for (const clause of tidy) {
      if (clause.some((l) => known.has(l))) continue;
      const open = clause.filter((l) => !known.has(-l));
      if (open.length === 0) return null;
      if (open.length === 1) {
        known.add(open[0]);
        changed = true;
      }
    }
  }
  return [...known];
}
