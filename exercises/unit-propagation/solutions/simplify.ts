// Recursive: simplifies the formula, and takes one unit clause of what is left.
export function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
  const rest = clauses
    .filter((clause) => !clause.some((literal) => assigned.includes(literal)))
    .map((clause) => clause.filter((literal) => !assigned.includes(-literal)));
  if (rest.some((clause) => clause.length === 0)) return null;
  const unit = rest.find((clause) => clause.every((literal) => literal === clause[0]));
  return unit ? unitConsequences(rest, [...assigned, unit[0]]) : assigned;
}
