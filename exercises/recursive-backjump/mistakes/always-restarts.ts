// Catches only at level 0, and so throws away the levels that could stay.
// @caught-by jumps wrong-result
// @slip
interface Engine {
  propagate(): "conflict" | "solved" | "open";
  withDecision<T>(body: () => T): T;
  learn(): number;
  model(): number[];
}

class Jump {
  constructor(readonly level: number) {}
}

export function solveBackjumping(engine: Engine): number[] | null {
  function search(level: number): number[] | null {
    const status = engine.propagate();
    if (status === "solved") return engine.model();
    if (status === "conflict") {
      if (level === 0) return null;
      throw new Jump(engine.learn());
    }
    try {
      return engine.withDecision(() => search(level + 1));
    } catch (thrown) {
      if (!(thrown instanceof Jump) || level > 0) throw thrown;
      return search(level);
    }
  }

  return search(0);
}
