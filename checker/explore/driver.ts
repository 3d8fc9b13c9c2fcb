import { isOptional, type Move } from "../../kernel/policy";
import type { Failure } from "../runtime/failure";
import type { Machine, Situation, Step } from "../runtime/machine";
import type { Grain } from "../runtime/pacer";
import { preempts, runMove, sameMove, type Turn } from "./witness";

/** So that the watchdog does not take a long run, or many short ones, for a hang. */
const STEPS_BETWEEN_REPORTS = 8192;

export interface StepListener {
  before?(move: Move, options: Situation): void;
  after(step: Step, from: Situation): void;
}

/** Keeps the first steps of a run. */
export class StepLog implements StepListener {
  readonly steps: Step[] = [];

  constructor(private readonly most: number = Infinity) {}

  get isFull(): boolean {
    return this.steps.length >= this.most;
  }

  after(step: Step): void {
    if (!this.isFull) this.steps.push(step);
  }
}

/** Takes one run forward from boot, with no way back. */
export class Driver {
  options: Situation;
  failure: Failure | undefined;
  preemptions = 0;
  last: Step | undefined;

  constructor(
    readonly machine: Machine,
    private readonly listener?: StepListener,
  ) {
    machine.reset();
    this.options = machine.options();
  }

  /** The moves that can be relied on to happen. */
  get certain(): Move[] {
    return this.options.moves.filter((move) => !isOptional(move));
  }

  get ended(): boolean {
    return this.failure !== undefined || this.options.moves.every(isOptional);
  }

  /** It has ended in a failure or a deadlock. */
  get broken(): boolean {
    return this.failure !== undefined || (this.ended && this.machine.kernel.hasWorkLeft());
  }

  take(move: Move, choice: number, grain: Grain): Step {
    if (++this.machine.stepsDriven % STEPS_BETWEEN_REPORTS === 0)
      this.machine.runtime.program.reportProgress();
    if (preempts(this.last?.holder ?? -1, move, this.options.moves)) this.preemptions++;
    this.listener?.before?.(move, this.options);
    const step = (this.last = this.machine.step(move, choice, grain));
    this.listener?.after(step, this.options);
    this.failure = step.failure;
    if (!step.failure) this.options = this.machine.options();
    return step;
  }

  /** Takes a turn point by point. Returns false if it does not fit the program. */
  follow({ move, points, choice }: Turn, alsoStalled = false): boolean {
    let left = points;
    let next = move;
    do {
      const { moves, stalled } = this.options;
      const isPossible = (alsoStalled ? [...moves, ...stalled] : moves).some((other) =>
        sameMove(other, next),
      );
      if (this.failure || !isPossible) return false;
      left -= Math.max(1, this.take(next, choice, "fine").points);
      next = runMove(move.slot);
    } while (left > 0);
    return true;
  }
}
