import type { Source } from "../checker/job";
import type { Verdict } from "../checker/verdict";

/** `result.json`, and the output of `racelab check --json`. Reports are made from it alone. */
export interface Result {
  schemaVersion: 1;
  student: string;
  score: number;
  maxScore: number;
  exercises: ExerciseResult[];
  /** What the student and the instructor should know about the submission as a whole. */
  notes?: string[];
}

export interface ExerciseResult {
  id: string;
  title: string;
  score: number;
  maxScore: number;
  status: "passed" | "failed" | "missing" | "needs-review";
  checks: CheckResult[];
  /** The code that was checked. Rows in violations and traces count in its text. */
  answer?: Source & { file: string };
  /** How the answer was found, or why it needs review. */
  notes?: string[];
}

export interface CheckResult extends Verdict {
  id: string;
  name: string;
  score: number;
  maxScore: number;
  /** Present when the check did not pass. */
  hint?: string;
  /** Why it earned nothing without a violation of its own. */
  note?: string;
}
