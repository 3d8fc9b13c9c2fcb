import { isOptional, THE_PROGRAM } from "../../kernel/policy";
import type { Situation, Step } from "../runtime/machine";

/** What some steps, taken together and for ever, do to the threads. Each field is a set of slots. */
export interface Treatment {
  /** They could run all the time, and never did. */
  waiting: bigint;
  /** There was a CPU for them at some moment. */
  offered: bigint;
  /** They had something to finish all the time, and finished nothing. */
  unfinished: bigint;
}

export const NO_STEPS: Treatment = { waiting: -1n, offered: 0n, unfinished: -1n };

function setOf(slots: readonly number[]): bigint {
  let [low, high] = [0, 0n];
  for (const slot of slots) {
    const bit = slot - THE_PROGRAM;
    if (bit < 30) low |= 1 << bit;
    else high |= 1n << BigInt(bit);
  }
  return high | BigInt(low);
}

export function isAmong(slot: number, slots: bigint): boolean {
  return (slots & setOf([slot])) !== 0n;
}

export function treatmentOf(
  { runnable, moves, unfinished }: Situation,
  { move: taken, ended }: Step,
): Treatment {
  return {
    waiting: setOf(runnable.filter((slot) => slot !== taken.slot)),
    offered: setOf(moves.filter((move) => !isOptional(move)).map(({ slot }) => slot)),
    unfinished: setOf(unfinished.filter((slot) => !ended.includes(slot))),
  };
}

export function combine(first: Treatment, second: Treatment): Treatment {
  return {
    waiting: first.waiting & second.waiting,
    offered: first.offered | second.offered,
    unfinished: first.unfinished & second.unfinished,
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
  return anyCycleIsBad || (treatment.unfinished !== 0n && neglected(treatment) === 0n);
}
