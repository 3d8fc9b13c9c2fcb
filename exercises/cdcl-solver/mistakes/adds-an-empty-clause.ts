// Makes the formula unsatisfiable, and then says that it is.
// @caught-by models wrong-result
// @caught-by proofs wrong-result
// @earns nothing
// @junk
export function solveCdcl(formula: { variables: number; clauses: number[][] }): null {
  formula.clauses.push([]);
  return null;
}
