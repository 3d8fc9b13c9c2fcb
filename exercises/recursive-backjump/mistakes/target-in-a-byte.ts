// The target is a signed byte.
// @slip
// @caught-by larger wrong-result
interface Engine {
  propagate(): "conflict" | "solved" | "open";
  withDecision<T>(body: () => T): T;
  learn(): number;
  model(): number[];
}

export function solveBackjumping(engine: Engine): number[] | null {
  const search = (level: number): number[] | number => {
    for (;;) {
      const state = engine.propagate();
      if (state === "solved") return engine.model();
      if (state === "conflict") return (engine.learn() << 24) >> 24; /* int8_t: a level, or -1 */
      const result = engine.withDecision(() => search(level + 1));
      if (typeof result !== "number" || result < level) return result;
    }
  };
  const result = search(0);
  return typeof result === "number" ? null : result;
}
