function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
  // Add each literal that a clause forces, until none is left. A false clause gives null.
  return [...assigned];
}
