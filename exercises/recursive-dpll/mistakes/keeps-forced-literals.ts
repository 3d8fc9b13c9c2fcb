// Takes back a failed guess, but not what it forced.
// @caught-by no-model wrong-result
// @slip
export function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
  const trail: number[] = [];
  const isTrue = (literal: number): boolean => trail.some((fact) => fact === literal);
  const isFree = (literal: number): boolean => !isTrue(literal) && !isTrue(-literal);

  function attempt(literal: number): boolean {
    const mark = trail.length;
    trail.push(literal);
    if (search()) return true;
    trail.splice(mark, 1);
    return false;
  }

  function search(): boolean {
    const open = formula.clauses.filter((c) => !c.some(isTrue)).map((c) => c.filter(isFree));
    if (open.some((clause) => clause.length === 0)) return false;
    const unit = open.find((clause) => clause.length === 1);
    if (unit) {
      trail.push(unit[0]);
      return search();
    }
    for (let variable = formula.variables; variable > 0; variable--) {
      if (isFree(variable)) return attempt(-variable) || attempt(variable);
    }
    return true;
  }

  return search() ? trail : null;
}
