import type { CheckOptions, Scenario } from "../checker/job";

/** An exercise as loaded from its folder. Plain JSON. */
export interface Exercise {
  id: string;
  title: string;
  /** The top-level name by which an answer is found. */
  entry: string;
  /** Markdown. */
  lesson: string;
  /** The text of the answer cell as it is handed out. */
  starter: string;
  /** The kernel objects and functions that an answer may use. Without it, all of them. */
  mayUse?: string[];
  /** How long a student should expect to need. */
  minutes?: number;
  /** Markdown, from a nudge to nearly the method. A student opens them one at a time. */
  hints?: string[];
  /** The absolute path that it was loaded from. No verdict depends on it. */
  folder?: string;
  /** The public checks, then the held-back ones. */
  checks: Check[];
}

export interface Check {
  id: string;
  name: string;
  points: number;
  /** Shown when the check fails. It points at the property, and never gives the solution. */
  hint?: string;
  /** Earlier checks that must pass for this one to earn its points. */
  requires: string[];
  /** It runs when grading, and is left out of the students' bundle. */
  heldBack: boolean;
  scenario: Scenario;
  options: CheckOptions;
}
