import type { Kernel } from "./kernel";
import type { ThreadModel } from "./thread";

/** The position of each kind is part of the replay token's format: add only at the end. */
export const MOVE_KINDS = [
  "run",
  "timeout",
  "spurious",
  "interrupt",
  "settle",
  "tick",
  "slice",
] as const;

/** One thing that can happen next. The kernel lists them, and never picks one. */
export interface Move {
  kind: (typeof MOVE_KINDS)[number];
  /** The slot of the thread or handler that it concerns. */
  slot: number;
  /** The slot of the thread that an interrupt lands on, or -1. */
  target: number;
}

export interface Options {
  moves: Move[];
  /** The slots that fairness must let move in the end, whether or not a CPU is free now. */
  runnable: number[];
  /** Threads stopped between two steps that cannot go on now. Their next step can still race. */
  stalled: Move[];
}

/** In a list of slots, it stands for all threads together. */
export const THE_PROGRAM = -1;

/**
 * The slots that have something to finish: a thread that is no server, a run of a handler, or the
 * work items of a queue. A program with nothing that serves has to end as a whole, too.
 */
export function unfinished({ threads }: Kernel): number[] {
  const slots: number[] = [];
  let serves = false;
  for (const { server, slot, details } of threads) {
    if (!server) slots.push(slot);
    serves ||= server || details?.serves !== undefined;
  }
  if (slots.length > 0 && !serves) slots.push(THE_PROGRAM);
  return slots;
}

/** Who may run. A policy must not favour a slot: threads are matched up to their numbering. */
export interface Policy {
  /** Any runnable thread may run at any time, so that steps under a lock can be merged. */
  readonly freeForAll: boolean;
  options(kernel: Kernel): Options;
  /** Carries out the kernel's part of a move. Returns the thread that runs now, if any. */
  begin(kernel: Kernel, move: Move): ThreadModel | undefined;
}

export function move(kind: Move["kind"], thread: ThreadModel, target?: ThreadModel): Move {
  return { kind, slot: thread.slot, target: target?.slot ?? -1 };
}

export function addSpuriousWakeups(kernel: Kernel, moves: Move[]): void {
  if (kernel.state.spuriousLeft === 0) return;
  for (const thread of kernel.threads) {
    if (thread.waitingOn?.wakesSpuriously) moves.push(move("spurious", thread));
  }
}

/** A move that need never happen: fairness does not demand it, and it ends no deadlock. */
export function isOptional(move: Move): boolean {
  return move.kind === "spurious";
}

/**
 * An event that changes nothing until its thread has taken a step, so that the two can be merged.
 * The interrupt of a timer or a line is not one: once it has arrived, it is too late to stop it.
 */
export function mayComeLater({ kind }: Move, thread: ThreadModel): boolean {
  return kind === "interrupt" && !thread.details?.serves;
}
