// Counts only unassigned literals, so a clause that holds already forces one, or seems false.
// @caught-by forced wrong-result
// @earns nothing
export function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
  const facts = new Set(assigned);
  let changed = true;
  while (changed) {
    changed = false;
    for (const clause of clauses) {
      const open = [...new Set(clause)].filter(
        (literal) => !facts.has(-literal) && !facts.has(literal),
      );
      if (open.length === 0) return null;
      if (open.length === 1) {
        facts.add(open[0]);
        changed = true;
      }
    }
  }
  return [...facts];
}
