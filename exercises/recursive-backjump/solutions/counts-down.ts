// Nothing is returned or thrown: shared variables say how many calls are still to end, and hold the model.
interface Engine {
  propagate(): "conflict" | "solved" | "open";
  withDecision<T>(body: () => T): T;
  learn(): number;
  model(): number[];
}

export function solveBackjumping(engine: Engine): number[] | null {
  let model: number[] | null = null;
  let toUnwind = 0;

  function search(level: number): void {
    while (toUnwind === 0) {
      const status = engine.propagate();
      if (status === "open") engine.withDecision(() => search(level + 1));
      else if (status === "conflict") toUnwind = level - engine.learn();
      else [model, toUnwind] = [engine.model(), Infinity];
    }
    toUnwind--;
  }

  search(0);
  return model;
}
