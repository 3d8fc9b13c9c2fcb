// The popular "backjumping": a failure carries no level, so the nearest caller carries on.
// @caught-by jumps wrong-result
// @slip
interface Engine {
  propagate(): "conflict" | "solved" | "open";
  withDecision<T>(body: () => T): T;
  learn(): number;
  model(): number[];
}

export function solveBackjumping(engine: Engine): number[] | null {
  for (;;) {
    const status = engine.propagate();
    if (status === "solved") return engine.model();
    if (status === "conflict") {
      engine.learn();
      return null;
    }
    const model = engine.withDecision(() => solveBackjumping(engine));
    if (model) return model;
  }
}
