// A jump is thrown, and each call throws it on unless it is the target.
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
      if (!(thrown instanceof Jump) || thrown.level < level) throw thrown;
      return search(level);
    }
  }

  return search(0);
}
