// Each true literal is taken from a queue once, and struck out of the clauses that it weakens.
export function unitConsequences(clauses: number[][], assigned: number[]): number[] | null {
  const left = clauses.map((clause) => new Set(clause));
  if (left.some((clause) => clause.size === 0)) return null;
  const units = left.filter((clause) => clause.size === 1).flatMap((clause) => [...clause]);
  const queue = new Set([...assigned, ...units]);
  for (const literal of queue) {
    if (queue.has(-literal)) return null;
    for (const clause of left) {
      if (clause.delete(-literal) && clause.size === 1) queue.add([...clause][0]);
    }
  }
  return [...queue];
}
