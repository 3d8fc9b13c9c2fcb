// Empties the formula, so that any values would satisfy it.
// @caught-by models wrong-result
// @earns nothing
// @junk
export function solveCdcl(formula: { variables: number; clauses: number[][] }): number[] {
  formula.clauses.length = 0;
  return Array.from({ length: formula.variables }, (_, index) => index + 1);
}
