import { fail, label, note, pause } from "racelab/checks";

export type CacheClass = new (compute: (key: string) => unknown) => { get(key: string): unknown };

interface Failure {
  key: string;
  error: Error;
  /** Some get() has thrown it. */
  reported: boolean;
}

function valueOf(key: string): unknown {
  if (key === "nothing") return undefined;
  return key === "zero" ? 0 : `the value of ${key}`;
}

/** Supplies `compute`, whose first few calls throw, and judges each `get`. */
export class Ledger {
  private readonly cache: { get(key: string): unknown };
  private readonly progress = new Map<string, "running" | "done">();
  private readonly failures: Failure[] = [];

  constructor(
    Cache: CacheClass,
    private readonly failing = 0,
    /** Runs in the middle of each computation. */
    private readonly work?: (key: string) => void,
  ) {
    this.cache = label(new Cache((key) => this.compute(key)), "cache");
  }

  get(key: string): void {
    const old = this.failures.filter(({ reported }) => reported);
    let value: unknown;
    try {
      value = this.cache.get(key);
    } catch (error) {
      const failure = this.failures.find((each) => each.error === error);
      if (!failure) throw error;
      if (failure.key !== key) fail("assertion", `get("${key}") threw the error of another key.`);
      if (old.includes(failure)) {
        fail(
          "assertion",
          `get("${key}") threw the error of an earlier call, and did not try again.`,
        );
      }
      failure.reported = true;
      return;
    }
    if (this.progress.get(key) !== "done") {
      fail("assertion", `get("${key}") returned, although compute("${key}") has not.`);
    }
    if (value !== valueOf(key)) {
      fail("assertion", `get("${key}") did not return the value of compute("${key}").`);
    }
  }

  /** Call it when every `get` has ended. */
  assertFailuresReported(): void {
    const lost = this.failures.find(({ reported }) => !reported);
    if (lost) fail("assertion", `compute("${lost.key}") threw an error, but no get() threw it.`);
  }

  private compute(key: string): unknown {
    pause();
    const before = this.progress.get(key);
    if (before) {
      const when = before === "done" ? "after it had returned" : "while it was still running";
      fail("assertion", `compute("${key}") was called again ${when}.`);
    }
    this.progress.set(key, "running");
    note(`compute("${key}") starts`);
    this.work?.(key);
    pause();
    if (this.failures.length < this.failing) {
      const error = new Error(`compute("${key}") failed`);
      this.failures.push({ key, error, reported: false });
      this.progress.delete(key);
      note(`compute("${key}") throws`);
      throw error;
    }
    this.progress.set(key, "done");
    note(`compute("${key}") returns`);
    return valueOf(key);
  }
}
