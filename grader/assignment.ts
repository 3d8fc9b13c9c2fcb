import type { Exercise } from "../exercises/exercise";

export { readAssignment } from "./assignment/read";

export interface Assignment {
  title?: string;
  /** In order, with their checks' points as the assignment sets them. */
  exercises: Exercise[];
  /** The instructor's own folders that the file names, as absolute paths. */
  exerciseFolders: string[];
  questions: Question[];
  /** The last millisecond that is on time, since 1970. */
  due?: number;
  /** In which times are shown, and time stamps without a zone are read. */
  timeZone: string;
  late?: LatePolicy;
  /** Each student's own due date, under the name or id that the file uses. */
  extensions: Map<string, number>;
  heldBack: Disclosure;
  /** Absolute paths. */
  roster?: string;
  overrides?: string;
  /** What was guessed in reading the file. */
  warnings?: string[];
}

/** A written question, which a person marks. */
export interface Question {
  id: string;
  title: string;
  /** Markdown. */
  prompt?: string;
  points: number;
}

export interface LatePolicy {
  graceMinutes: number;
  percent: number;
  percentPerDay: number;
  maxPercent: number;
  of: "maximum" | "score";
}

/** What feedback shows of held-back checks: all; no schedule; names and marks; one sum. */
export type Disclosure = "full" | "message" | "marks" | "total";

/** The assignment when there is no file: these exercises, at their own points. */
export function plainAssignment(exercises: Exercise[]): Assignment {
  return {
    exercises,
    exerciseFolders: [],
    questions: [],
    timeZone: "UTC",
    extensions: new Map(),
    heldBack: "full",
  };
}
