import type { Explored, Verdict, Violation } from "../verdict";
import type { Client } from "./client";
import type { Trial } from "./generator";
import type { Menu } from "./menu";
import type { Rules } from "./rules";
import type { Transcript } from "./transcript";

/** What came of one trial. */
export interface Tried extends Pick<Verdict, "status" | "coverage"> {
  explored: Explored;
  /** How many clients it stood for, where each was run by itself. */
  clients?: number;
  violation?: Violation;
  /** The run that failed. A violation has none if it is something that never happens. */
  run?: { client: Client; menu: Menu; transcript: Transcript };
}

/** What a try at a smaller client gives when it is not made, or fails in another way. */
export const NO_SMALLER: Tried = { status: "passed", coverage: "sampled", explored: {} };

/** Runs clients against one answer: on the kernel, or natively. */
export interface Arena {
  readonly rules: Rules;
  /** How many times cheaper a call is here than on the kernel. */
  readonly thrift: number;
  /** `again` is for a trial that only looks for a smaller failure, on a budget of its own. */
  attempt(trial: Trial, again?: "again"): Tried;
}
