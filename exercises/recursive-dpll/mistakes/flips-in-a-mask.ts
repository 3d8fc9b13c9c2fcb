// It notes in one 32-bit word which guesses have had both signs.
// @caught-by larger wrong-result
export function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
  function propagate(facts: Set<number>): boolean {
    for (let size = -1; size !== facts.size;) {
      size = facts.size;
      for (const clause of formula.clauses) {
        if (clause.some((literal) => facts.has(literal))) continue;
        const open = [...new Set(clause)].filter((literal) => !facts.has(-literal));
        if (open.length === 0) return false;
        if (open.length === 1) facts.add(open[0]);
      }
    }
    return true;
  }

  const otherSigns: number[][] = [];
  let flipped = 0;
  for (let facts = new Set<number>(); ;) {
    if (propagate(facts)) {
      let free = 1;
      while (facts.has(free) || facts.has(-free)) free++;
      if (free > formula.variables) return [...facts];
      flipped &= ~(1 << otherSigns.length);
      otherSigns.push([...facts, -free]);
      facts.add(free);
    } else {
      while (otherSigns.length > 0 && flipped & (1 << (otherSigns.length - 1))) otherSigns.pop();
      if (otherSigns.length === 0) return null;
      flipped |= 1 << (otherSigns.length - 1);
      facts = new Set(otherSigns[otherSigns.length - 1]);
    }
  }
}
