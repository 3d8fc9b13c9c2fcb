import type { Trace } from "./trace";

export const VIOLATION_KINDS = [
  "assertion",
  "deadlock",
  "livelock",
  "starvation",
  "busy-wait",
  "data-race",
  "not-linearizable",
  "wrong-result",
  "fatal",
  "exception",
  "forbidden",
  "limit",
  "compile",
] as const;

export type ViolationKind = (typeof VIOLATION_KINDS)[number];

/** What a check shows besides a schedule. All text is plain, and not escaped. */
export type Evidence =
  | { type: "text"; title?: string; text: string }
  /** The few lines of TypeScript that make the failing calls. */
  | { type: "client"; code: string }
  | { type: "table"; title: string; columns: string[]; rows: string[][] }
  /** Calls on an object, with their start and end on one scale of time. */
  | { type: "history"; calls: { thread: string; text: string; start: number; end: number }[] }
  /** A SAT conflict: how it was implied, the clause that it teaches, and the jump. */
  | {
      type: "implication-graph";
      /** In the order of assignment. A decision has no reason. */
      assignments: { literal: number; level: number; reason?: number[] }[];
      conflict: number[];
      learnt: number[];
      jump: { from: number; to: number };
    };

export interface Violation {
  kind: ViolationKind;
  message: string;
  /** The message without its details, for a report that tells those from the trace. */
  summary?: string;
  /** In the student's own cell or file. */
  line?: number;
  /** The same place as a row of the answer's text, from 1. */
  row?: number;
  preemptions?: number;
  /** The token for `racelab replay`. */
  replay?: string;
  trace?: Trace;
  evidence?: Evidence[];
  /** Names the valid TypeScript that racelab could not run. The verdict is then `inconclusive`. */
  unsupported?: string;
  /** The checker's parser gave up. The grader then asks TypeScript's whether it was right to. */
  unparsed?: true;
}

/** How much was looked at. Counts only, so that it is the same on every machine. */
export interface Explored {
  states?: number;
  /** Every schedule with up to this many preemptions, and up to `depth` steps, was tried. */
  preemptionBound?: number;
  depth?: number;
  /** The number of seeded random schedules. */
  samples?: number;
  /** The loop iterations and calls of a sequential check. */
  steps?: number;
  /** The check only built the code, and ran none of it. */
  onlyBuilt?: boolean;
  /** The length of a schedule that a student handed in. */
  picks?: number;
  /** The clients that were tried, in phrases such as "all 1,240 clients of up to 3 threads". */
  clients?: string[];
  /** A search ran out of budget before it had tried all that it set out to. */
  cutShort?: boolean;
}

/** Where a statement is, in rows of the answer's text. */
export interface StatementPlace {
  row: number;
  lastRow: number;
  /** Tells it from others that start on its row, from 0. */
  nth: number;
}

export interface Verdict {
  status: "passed" | "failed" | "inconclusive";
  coverage: "exhaustive" | "bounded" | "sampled";
  explored?: Explored;
  /** The answer's statements that the check never ran. Absent when it ran none of the answer. */
  unreached?: StatementPlace[];
  violation?: Violation;
}

/** For code that did not compile, or a check that crashed or was skipped: a sample of no schedules. */
export function nothingTried(): Pick<Verdict, "coverage" | "explored"> {
  return { coverage: "sampled", explored: { samples: 0 } };
}

/** The outcome of running one recorded schedule again. */
export interface Replay {
  /** Absent when the schedule no longer breaks the code. */
  violation?: Violation;
  trace?: Trace;
  /** The code has changed, so that the schedule could be followed only part of the way. */
  diverged: boolean;
}
