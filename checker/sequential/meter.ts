import { Unsupported } from "../compile/errors";
import { lengthOf, MOST_AT_ONCE, type RunningAnswer, tooMany } from "../runtime/bulk";
import { MOST_FRAMES, TOO_DEEP } from "../runtime/calls";
import { dataOf } from "../runtime/describe";
import { Failure } from "../runtime/failure";
import { isObject } from "../runtime/heap";
import type { Evidence, ViolationKind } from "../verdict";

const STEPS_BETWEEN_REPORTS = 2 ** 18;
/** Generous, so that a large table made for each input does not use up a correct answer's steps. */
const ITEMS_PER_STEP = 256;

/** Counts a sequential answer's steps, and holds the first failure, which no `catch` can undo. */
export class Meter {
  /** The row of the answer's statement that is running. */
  row = 0;
  steps = 0;
  failure: Failure | undefined;
  /** Set if the failure is racelab's: the answer used something that is not supported. */
  refusal: Unsupported | undefined;
  /** Shows the input that the answer is working on. */
  private input: (() => Evidence[]) | undefined;
  private budget: number;
  /** Set while the input is an extra: the count of steps at which it is given up. */
  private extraUntil: number | undefined;
  private depth = 0;
  private lastThrown: { error: unknown; row: number } | undefined;
  /** The count of steps at which there is more to do than count. */
  private nextLook = 0;

  constructor(
    private readonly maxSteps: number,
    private readonly onProgress: () => void,
  ) {
    this.budget = maxSteps;
  }

  get answer(): RunningAnswer {
    return {
      row: () => this.row || undefined,
      workOn: (items) => this.workOn(items),
      refuse: (feature, advice) => this.refuse(feature, advice),
    };
  }

  allow(steps: number, input: () => Evidence[]): void {
    this.check();
    this.budget = Math.min(this.maxSteps, this.steps + steps);
    this.nextLook = Math.min(this.nextLook, this.budget);
    this.input = input;
  }

  tryFor(steps: number): void {
    this.extraUntil = this.steps + steps;
  }

  /** An extra input that has met a limit says nothing about the answer. */
  endInput(): void {
    if (this.extraUntil !== undefined && this.failure?.kind === "limit") {
      this.failure = undefined;
      this.depth = 0;
      this.budget = this.maxSteps;
    }
    this.extraUntil = undefined;
  }

  /** Forgets a failure and the steps so far, to try a smaller input. */
  restart(): void {
    this.failure = this.input = undefined;
    this.steps = this.depth = this.nextLook = 0;
    this.budget = this.maxSteps;
  }

  inputEvidence(): Evidence[] | undefined {
    return this.input?.();
  }

  pass(row: number): void {
    this.row = row;
    if (++this.steps > this.nextLook) this.look();
  }

  /** Charges for a built-in that is about to walk `value`. */
  over<T>(value: T): T {
    this.workOn(lengthOf(value));
    return value;
  }

  /** The same for the argument of `from`, which may be just `{ length }`. */
  from<T>(value: T): T {
    const length = isObject(value) && dataOf(value, "length");
    this.workOn(typeof length === "number" ? length : lengthOf(value));
    return value;
  }

  look(): void {
    this.check();
    if (this.steps > Math.min(this.budget, this.extraUntil ?? Infinity)) {
      this.fail(
        "limit",
        "This code was still running here when its steps ran out. Either a loop never ends, or it does far more work than the task needs.",
      );
    }
    this.nextLook = Math.min(this.budget, this.steps + STEPS_BETWEEN_REPORTS);
    this.onProgress();
  }

  private workOn(items: number): void {
    if (items > MOST_AT_ONCE) this.fail("limit", tooMany(items));
    if (!(items >= ITEMS_PER_STEP)) return;
    this.steps += Math.floor(items / ITEMS_PER_STEP);
    // Memory can fill far faster than that counts.
    this.nextLook -= items >> 3;
    if (this.steps > this.nextLook) this.look();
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
    // Recursion through a parameter's default, a field or a generator enters no counted body.
    if (isObject(error) && dataOf(error, "message") === "Maximum call stack size exceeded") {
      this.fail("limit", TOO_DEEP);
    }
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
    this.nextLook = 0;
    this.stop();
  }

  refuse(feature: string, advice: string): never {
    this.check();
    this.refusal = new Unsupported(feature, advice, this.row || undefined);
    this.fail("compile", this.refusal.message);
  }

  /** What is thrown is a bare value, so the answer gets nothing of ours to tamper with. */
  private stop(): never {
    throw "The check has ended.";
  }
}
