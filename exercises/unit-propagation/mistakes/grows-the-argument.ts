// Adds to the caller's array, which then holds literals of a guess that was taken back.
// @caught-by tidy wrong-result
// @slip
export function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
  const rest = clauses
    .filter((clause) => !clause.some((literal) => assigned.includes(literal)))
    .map((clause) => clause.filter((literal) => !assigned.includes(-literal)));
  if (rest.some((clause) => clause.length === 0)) return null;
  const unit = rest.find((clause) => clause.every((literal) => literal === clause[0]));
  if (!unit) return assigned;
  assigned.push(unit[0]);
  return unitConsequences(rest, assigned);
}
