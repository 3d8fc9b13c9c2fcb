// It gives up after 5,000 conflicts.
// @caught-by larger wrong-result
interface Engine {
  propagate(): "conflict" | "solved" | "open";
  withDecision<T>(body: () => T): T;
  learn(): number;
  model(): number[];
}

export function solveBackjumping(engine: Engine): number[] | null {
  let conflicts = 0;
  const search = (level: number): number[] | number => {
    for (;;) {
      const state = engine.propagate();
      if (state === "solved") return engine.model();
      if (state === "conflict") return ++conflicts > 5000 ? -1 : engine.learn();
      const result = engine.withDecision(() => search(level + 1));
      if (typeof result !== "number" || result < level) return result;
    }
  };
  const result = search(0);
  return typeof result === "number" ? null : result;
}
