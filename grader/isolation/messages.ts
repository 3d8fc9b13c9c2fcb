import type { Job } from "../../checker/job";

export interface Progress {
  phase: string;
  states: number;
}

/** With a token, the job is replayed and not searched. */
export interface Request {
  job: Job;
  token?: string;
  /** The program is laid out for a person to play. */
  unfold?: boolean;
  /** What the process may have in use, typed arrays included. */
  memoryMb: number;
  /** The process gives up by itself after this long, in case the grader is gone. */
  timeoutMs?: number;
}

export type Reply =
  | { type: "progress"; progress: Progress }
  | { type: "done"; value: unknown }
  /** It was told to stop, and the answer was at this row. */
  | { type: "watchdog"; row?: number }
  /** The checker or the scenario threw, which is never the answer's fault. */
  | { type: "fault"; message: string };
