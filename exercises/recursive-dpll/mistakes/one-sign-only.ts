// Never tries the other sign of a guess.
// @caught-by no-model wrong-result
export function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
  function propagate(facts: Set<number>): boolean {
    for (const clause of formula.clauses) {
      if (clause.some((literal) => facts.has(literal))) continue;
      const open = [...new Set(clause)].filter((literal) => !facts.has(-literal));
      if (open.length === 0) return false;
      if (open.length === 1) return propagate(facts.add(open[0]));
    }
    return true;
  }

  function search(assumed: number[]): number[] | null {
    const facts = new Set(assumed);
    if (!propagate(facts)) return null;
    for (let variable = 1; variable <= formula.variables; variable++) {
      if (facts.has(variable) || facts.has(-variable)) continue;
      return search([...facts, variable]);
    }
    return [...facts];
  }

  return search([]);
}
