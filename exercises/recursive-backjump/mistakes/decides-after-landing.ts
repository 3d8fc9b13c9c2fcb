// Makes a new decision without letting the learnt clause propagate.
// @slip
// @caught-by verdicts wrong-result
interface Engine {
  propagate(): "conflict" | "solved" | "open";
  withDecision<T>(body: () => T): T;
  learn(): number;
  model(): number[];
}

export function solveBackjumping(engine: Engine): number[] | null {
  function search(level: number): number[] | number {
    const status = engine.propagate();
    if (status === "solved") return engine.model();
    if (status === "conflict") return engine.learn();
    for (;;) {
      const outcome = engine.withDecision(() => search(level + 1));
      if (outcome !== level) return outcome;
    }
  }

  const outcome = search(0);
  return typeof outcome === "number" ? null : outcome;
}
