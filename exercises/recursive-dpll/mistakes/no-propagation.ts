// Plain backtracking: right, and exponentially slower.
// @caught-by propagates limit
// @slip
export function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
  function propagate(facts: Set<number>): boolean {
    for (const clause of formula.clauses) {
      if (clause.some((literal) => facts.has(literal))) continue;
      const open = [...new Set(clause)].filter((literal) => !facts.has(-literal));
      if (open.length === 0) return false;
    }
    return true;
  }

  function search(assumed: number[]): number[] | null {
    const facts = new Set(assumed);
    if (!propagate(facts)) return null;
    for (let variable = 1; variable <= formula.variables; variable++) {
      if (facts.has(variable) || facts.has(-variable)) continue;
      return search([...facts, variable]) ?? search([...facts, -variable]);
    }
    return [...facts];
  }

  return search([]);
}
