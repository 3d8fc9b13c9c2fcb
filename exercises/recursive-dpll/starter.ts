function solveDpll(formula: { variables: number; clauses: number[][] }): number[] | null {
  // Propagate. Then guess a free variable, and if that fails, try its other sign.
  return null;
}
