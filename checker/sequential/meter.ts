import { MOST_FRAMES, TOO_DEEP } from "../runtime/calls";
import { Failure } from "../runtime/failure";
import type { Evidence, ViolationKind } from "../verdict";

/** Counts a sequential answer's steps, and holds the first failure, which no `catch` can undo. */
export class Meter {
  /** The row of the answer's statement that is running. */
  row = 0;
  steps = 0;
  failure: Failure | undefined;
  /** Shows the input that the answer is working on. */
  private input: (() => Evidence[]) | undefined;
  private budget: number;
  private depth = 0;
  private lastThrown: { error: unknown; row: number } | undefined;

  constructor(private readonly maxSteps: number) {
    this.budget = maxSteps;
  }

  allow(steps: number, input: () => Evidence[]): void {
    this.check();
    this.budget = Math.min(this.maxSteps, this.steps + steps);
    this.input = input;
  }

  inputEvidence(): Evidence[] | undefined {
    return this.input?.();
  }

  pass(row: number): void {
    this.row = row;
    if (++this.steps > this.budget)
      this.fail(
        "limit",
        "This code was still running here when its steps ran out. Does the loop end?",
      );
  }

  /** Returns the caller's row, for `leave`. */
  enter(row: number): number {
    const caller = this.depth === 0 ? 0 : this.row;
    this.pass(row);
    if (this.depth >= MOST_FRAMES) this.fail("limit", TOO_DEEP);
    this.depth++;
    return caller;
  }

  leave(callerRow: number): void {
    this.depth--;
    this.row = callerRow;
  }

  thrown(error: unknown): unknown {
    if (this.lastThrown?.error !== error) this.lastThrown = { error, row: this.row };
    return error;
  }

  rowOf(error: unknown): number | undefined {
    return (this.lastThrown?.error === error ? this.lastThrown?.row : this.row) || undefined;
  }

  check(): void {
    if (this.failure) this.stop();
  }

  fail(kind: ViolationKind, message: string, evidence?: Evidence[]): never {
    this.failure ??= new Failure(kind, message, this.row || undefined, evidence);
    this.budget = 0;
    this.stop();
  }

  /** What is thrown is a bare value, so the answer gets nothing of ours to tamper with. */
  private stop(): never {
    throw "The check has ended.";
  }
}
