// One array for the whole search, cut back after a failed guess. Every look-up is a loop over it.
export function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
  const trail: number[] = [];
  const isTrue = (literal: number): boolean => trail.some((fact) => fact === literal);
  const isFree = (literal: number): boolean => !isTrue(literal) && !isTrue(-literal);

  function attempt(literal: number): boolean {
    const mark = trail.length;
    trail.push(literal);
    if (search()) return true;
    trail.length = mark;
    return false;
  }

  function search(): boolean {
    const open = formula.clauses.filter((c) => !c.some(isTrue)).map((c) => c.filter(isFree));
    if (open.some((clause) => clause.length === 0)) return false;
    const unit = open.find((clause) => clause.length === 1);
    if (unit) return attempt(unit[0]);
    for (let variable = formula.variables; variable > 0; variable--) {
      if (isFree(variable)) return attempt(-variable) || attempt(variable);
    }
    return true;
  }

  return search() ? trail : null;
}
