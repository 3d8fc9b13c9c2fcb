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
