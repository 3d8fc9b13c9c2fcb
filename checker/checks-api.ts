// The module `racelab/checks`, for scenarios. The checker supplies it: answers cannot import it.
import type { Evidence, ViolationKind } from "./verdict";

export type { Evidence };
export type { Given, Operation, Outcome, Role, Rules, Values } from "./clients/rules";

/** Ends the check with a violation. The answer cannot catch it. */
export declare function fail(kind: ViolationKind, message: string, evidence?: Evidence[]): never;

/**
 * Lets other threads run here. A scenario's own code is otherwise one step from one call into the
 * answer or the kernel to the next, so its counters need no lock.
 */
export declare function pause(): void;

/**
 * For sequential checks only. From now the answer has this many steps, within the check's `maxSteps`.
 * `input` is shown with any failure that has no evidence of its own: an endless loop, say, or a throw.
 */
export declare function allowSteps(steps: number, input: () => Evidence[]): void;

/** In a sequential check, makes this client an extra: past `steps`, or any other limit, it ends with no failure. */
export declare function tryForSteps(steps: number): void;

/** Gives an object its name in traces, and returns it. */
export declare function label<T extends object>(object: T, name: string): T;

/** Puts a line into the trace. */
export declare function note(text: string): void;

/**
 * Fails the check with `message` unless some schedule gets here with `condition` true.
 * It stops one big lock from passing where threads must be able to overlap.
 */
export declare function mustBePossible(condition: boolean, message: string): void;

/** Records calls on an object, to compare them with a sequential model. */
export declare class History<State> {
  /** `State` is plain data: the model is never changed in place. */
  constructor(initial: State);
  /**
   * Makes one call on the answer. `model` says what the call does when nothing overlaps it.
   * Results are compared as JSON.
   */
  call<Result>(
    thread: string,
    text: string,
    actual: () => Result,
    model: (state: State) => [next: State, result: Result],
  ): Result;
  /** Fails as `not-linearizable` unless some order of the calls explains all their results. */
  assertLinearizable(): void;
}
