// Duplicate clauses are found by a key with no separator.
// @slip
// @caught-by larger wrong-result
export function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
  const byKey = new Map<string, number[]>(); // drops duplicate clauses
  for (const c of clauses) byKey.set(c.join(""), [...new Set(c)]);
  const tidy = [...byKey.values()];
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
