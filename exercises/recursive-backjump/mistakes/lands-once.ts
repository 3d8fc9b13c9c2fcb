// Like DPLL, gives each level two tries and no more.
// @caught-by verdicts wrong-result
interface Engine {
  propagate(): "conflict" | "solved" | "open";
  withDecision<T>(body: () => T): T;
  learn(): number;
  model(): number[];
}

export function solveBackjumping(engine: Engine): number[] | null {
  function search(level: number): number[] | number {
    for (let tries = 0; tries < 2; tries++) {
      const status = engine.propagate();
      if (status === "solved") return engine.model();
      if (status === "conflict") return engine.learn();
      const outcome = engine.withDecision(() => search(level + 1));
      if (outcome !== level) return outcome;
    }
    return level - 1;
  }

  const outcome = search(0);
  return typeof outcome === "number" ? null : outcome;
}
