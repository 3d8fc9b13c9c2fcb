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
}

export type Reply =
  | { type: "progress"; progress: Progress }
  | { type: "done"; value: unknown }
  /** The checker or the scenario threw, which is never the answer's fault. */
  | { type: "fault"; message: string };
