import { isOptional, type Move, type Options } from "../../kernel/policy";

/** What some steps, taken together and for ever, do to each thread. Bit n is for slot n. */
export interface Treatment {
  /** They could run all the time, and never did. */
  waiting: bigint;
  /** There was a CPU for them at some moment. */
  offered: bigint;
  /** All the time, some thread was left that has to finish. */
  unfinished: boolean;
}

export const NO_STEPS: Treatment = { waiting: -1n, offered: 0n, unfinished: true };

function setOf(slots: number[]): bigint {
  let [low, high] = [0, 0n];
  for (const slot of slots) {
    if (slot < 30) low |= 1 << slot;
    else high |= 1n << BigInt(slot);
  }
  return high | BigInt(low);
}

export function treatmentOf(options: Options, workLeft: boolean, taken: Move): Treatment {
  const waiting = setOf(options.runnable.filter((slot) => slot !== taken.slot));
  const offered = setOf(options.moves.filter((move) => !isOptional(move)).map(({ slot }) => slot));
  return { waiting, offered, unfinished: workLeft };
}

export function combine(first: Treatment, second: Treatment): Treatment {
  return {
    waiting: first.waiting & second.waiting,
    offered: first.offered | second.offered,
    unfinished: first.unfinished && second.unfinished,
  };
}

/**
 * The threads that the scheduler wrongs. One that is never offered a CPU, such as a thread under
 * a handler that spins, is kept out by the program itself, so the schedule is fair to it.
 */
export function neglected({ waiting, offered }: Treatment): bigint {
  return waiting & offered;
}

/** Whether a cycle of steps with this treatment is a violation. */
export function isBadCycle(treatment: Treatment, anyCycleIsBad: boolean): boolean {
  return anyCycleIsBad || (treatment.unfinished && neglected(treatment) === 0n);
}
