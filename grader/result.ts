import type { Source } from "../checker/job";
import type { Verdict } from "../checker/verdict";

/** `result.json`, and the output of `racelab check --json`. Reports are made from it alone. */
export interface Result {
  schemaVersion: 1;
  student: string;
  /** The student's name as people write it, where the roster or the LMS gives one. */
  name?: string;
  assignment?: { title: string };
  /** The exercises and the written questions, less the late penalty. */
  score: number;
  maxScore: number;
  exercises: ExerciseResult[];
  questions?: QuestionResult[];
  /** The penalty is in points, and may be 0. The reason is a whole sentence. */
  late?: { penalty: number; reason: string };
  /** The instructor's, in plain text, like every comment. */
  comment?: string;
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
  /** The rows of `answer` that have code which no check ran. They have no effect on the mark. */
  unreachedRows?: number[];
  /** How the answer was found, or why it needs review. */
  notes?: string[];
  /** One of the notes tells of a type error, which has no effect on the mark. */
  hasTypeError?: boolean;
  /** What the checks gave. Present only when the instructor has set `score`. */
  automaticScore?: number;
  comment?: string;
}

/** A written question, which a person marks. */
export interface QuestionResult {
  id: string;
  title: string;
  /** The student's Markdown. Empty when there is no answer. */
  answer: string;
  /** Absent until it is marked. */
  score?: number;
  maxScore: number;
  comment?: string;
}

export interface CheckResult extends Omit<Verdict, "unreached"> {
  id: string;
  name: string;
  score: number;
  maxScore: number;
  /** Present when the check did not pass. */
  hint?: string;
  /** Why it earned nothing without a violation of its own. */
  note?: string;
}
