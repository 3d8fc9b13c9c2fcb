type Model = (state: unknown) => [next: unknown, result: unknown];

interface Call {
  thread: string;
  text: string;
  model: Model;
  /** For each thread, how many of its calls had returned when this one began. */
  after: Record<string, number>;
  result: string | undefined;
}

/**
 * The class `History` of "racelab/checks". It keeps only which calls came before which, so that
 * schedules that differ in nothing else reach the same state.
 */
export function historyClass(): unknown {
  const json = (value: unknown): string => JSON.stringify(value) ?? "undefined";

  return class History {
    readonly #initial: unknown;
    readonly #calls: Record<string, Call[]> = {};

    constructor(initial: unknown) {
      this.#initial = initial;
    }

    call(thread: string, text: string, actual: () => unknown, model: Model): unknown {
      const call: Call = { thread, text, model, after: {}, result: undefined };
      const threads = [...new Set([thread, ...Object.keys(this.#calls)])].sort();
      for (const name of threads) {
        const calls = this.#calls[name] ?? [];
        // Adding them again keeps the keys sorted, whichever thread began first.
        delete this.#calls[name];
        this.#calls[name] = calls;
        const returned = calls.filter(({ result }) => result !== undefined).length;
        if (returned > 0) call.after[name] = returned;
      }
      this.#calls[thread].push(call);
      const result = actual();
      call.result = json(result);
      $checks.pause();
      return result;
    }

    assertLinearizable(): void {
      if (this.#explains(this.#initial, {})) return;
      const calls = Object.values(this.#calls).flat();
      const precedes = (first: Call, second: Call): boolean =>
        this.#calls[first.thread].indexOf(first) < (second.after[first.thread] ?? 0);
      const startOf = (call: Call): number =>
        2 * calls.filter((other) => precedes(other, call)).length;
      const shown = calls.map((call) => ({
        thread: call.thread,
        text: call.result === "undefined" ? call.text : `${call.text} → ${call.result ?? "…"}`,
        start: startOf(call),
        end:
          Math.min(
            2 * calls.length,
            ...calls.filter((later) => precedes(call, later)).map(startOf),
          ) - 1,
      }));
      $checks.fail(
        "not-linearizable",
        "No order of these calls, made one at a time, gives the results that they gave.",
        [{ type: "history", calls: shown }],
      );
    }

    /** Wing and Gong's search. A call that has not returned may have taken effect, or not. */
    #explains(state: unknown, done: Record<string, number>): boolean {
      const next = Object.entries(this.#calls).flatMap(
        ([thread, calls]) => calls[done[thread] ?? 0] ?? [],
      );
      if (next.every(({ result }) => result === undefined)) return true;
      return next.some(({ thread, after, model, result }) => {
        if (Object.keys(after).some((other) => (done[other] ?? 0) < after[other])) return false;
        const [following, expected] = model(state);
        if (result !== undefined && result !== json(expected)) return false;
        return this.#explains(following, { ...done, [thread]: (done[thread] ?? 0) + 1 });
      });
    }
  };
}
