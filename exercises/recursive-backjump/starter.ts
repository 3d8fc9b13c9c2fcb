interface Engine {
  propagate(): "conflict" | "solved" | "open";
  withDecision<T>(body: () => T): T;
  learn(): number;
  model(): number[];
}

function solveBackjumping(engine: Engine): number[] | null {
  // One call for each level. A conflict must end every call above the level that learn() names.
  return null;
}
