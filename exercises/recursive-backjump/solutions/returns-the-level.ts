// A call returns a model, or the level to jump to.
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
      if (outcome !== level) return outcome;
    }
  }

  const outcome = search(0);
  return typeof outcome === "number" ? null : outcome;
}
