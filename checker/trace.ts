/** One schedule, step by step, as plain JSON. Names and values are ready to show, but not escaped. */
export interface Trace {
  threads: TraceThread[];
  steps: TraceStep[];
  /** The steps from this index on repeat for ever. */
  cycleStart?: number;
  /** With `cycleStart`: numbers grow, so the steps were only seen to repeat this many times. */
  rounds?: number;
  /** With `cycleStart`: a counter that decides nothing differs from round to round. */
  counts?: boolean;
  /** The indexes of the two steps that race. */
  race?: [number, number];
  /** A very long run keeps its start and its end: `count` steps are left out before index `at`. */
  omitted?: { at: number; count: number };
  /** Where each thread stands after the last step, in the order of `threads`. */
  ending: ThreadState[];
  /** The text that rows count in, when it is a given program and not the answer. */
  program?: string;
}

export interface TraceThread {
  /** Unique within the trace. */
  name: string;
  kind: "thread" | "interrupt";
}

export type StepKind =
  | "read"
  | "write"
  /** A kernel call, or its return after it blocked. */
  | "kernel"
  /** The check calls into the answer. */
  | "call"
  /** The answer returns to the check. */
  | "return"
  /** A timeout, a spurious wake-up, or the arrival of an interrupt. */
  | "event"
  /** An async function stops at an `await`, or goes on after one. */
  | "await"
  | "resume"
  | "choice"
  | "log"
  | "exit"
  /** The failed assertion, uncaught exception or fatal error. Always the last step. */
  | "failure";

/** Why the thread of the step before is not the one that runs now. */
export type SwitchReason =
  "preempted" | "interrupted" | "blocked" | "yielded" | "finished" | "interrupt-returned";

export interface TraceStep {
  /** An index into `Trace.threads`. */
  thread: number;
  kind: StepKind;
  /** What happened, without the thread's name: `reads count = 0`, `mutex.lock() blocks`. */
  text: string;
  /** The row of the answer's text, from 1. Absent for the check's own steps. */
  row?: number;
  /** The variable, field or kernel object. One name is one location throughout the trace. */
  location?: string;
  /** The kernel call or the answer's function: `lock`, `wait`. */
  operation?: string;
  /** The answer's function is a constructor. */
  constructs?: boolean;
  /** The answer's result is a promise, so its work may not be done. */
  promises?: boolean;
  /** The value read or written, that which an Atomic now holds, or the answer's result. */
  value?: string;
  /** What the kernel call returned, where that says something. */
  returned?: string;
  /** The call of an async function that takes the step: `withdraw() #2`. */
  task?: string;
  /** The value that a write, or a call on an Atomic, replaced. */
  previous?: string;
  /** The kernel call blocked. */
  blocks?: boolean;
  /** The threads that the kernel call woke. */
  wakes?: number[];
  event?: "timeout" | "spurious-wakeup" | "interrupt";
  switchReason?: SwitchReason;
  /** The threads whose state this step changed, by index, as they are after it. */
  states?: Record<number, ThreadState>;
}

export interface ThreadState {
  status: "ready" | "blocked" | "interrupted" | "finished";
  /** The row of the answer where it stands. */
  row?: number;
  /** The kernel object, and the threads that could release it (the owner of a mutex). */
  waitsFor?: { object: string; type: string; heldBy: number[] };
  /** The names of the locks that it holds. */
  holds?: string[];
  /** It has turned interrupts off, so nothing can take its CPU. */
  masked?: boolean;
  /** Its priority now. Present only under priority scheduling. */
  priority?: number;
  /** The local variables of the answer's innermost function. */
  locals?: Record<string, string>;
  /** It may stay blocked, or run for ever, without fault. */
  server?: boolean;
}
