// Stops when every clause holds, and leaves the other variables without a value.
// @caught-by edge-cases wrong-result
// @slip
export function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
  function assume(clauses: number[][], literal: number): number[] | null {
    const rest = clauses
      .filter((clause) => !clause.includes(literal))
      .map((clause) => clause.filter((other) => other !== -literal));
    const chosen = search(rest);
    return chosen && [literal, ...chosen];
  }

  function search(clauses: number[][]): number[] | null {
    if (clauses.length === 0) return [];
    const [literal] = clauses.reduce((a, b) => (b.length < a.length ? b : a));
    if (literal === undefined) return null;
    return assume(clauses, literal) ?? assume(clauses, -literal);
  }

  return search(formula.clauses);
}
