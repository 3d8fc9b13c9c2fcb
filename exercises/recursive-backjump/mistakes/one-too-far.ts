// Undoes the target level too, and takes a jump to level 0 for the end.
// @caught-by verdicts wrong-result
// @caught-by jumps wrong-result
interface Engine {
  propagate(): "conflict" | "solved" | "open";
  withDecision<T>(body: () => T): T;
  learn(): number;
  model(): number[];
}

export function solveBackjumping(engine: Engine): number[] | null {
  function search(level: number): number[] | number {
    for (;;) {
      const status = engine.propagate();
      if (status === "solved") return engine.model();
      if (status === "conflict") return engine.learn();
      const outcome = engine.withDecision(() => search(level + 1));
      if (outcome !== level + 1) return outcome;
    }
  }

  const outcome = search(0);
  return typeof outcome === "number" ? null : outcome;
}
