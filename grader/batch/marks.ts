import type { Review } from "../adjust/review";
import { sumOf } from "../adjust/apply";
import { passedInPart } from "../marks";
import type { ExerciseResult, Result } from "../result";
import type { Student } from "./class-list";
import { digest } from "./files";

/** What is kept in memory of a result once it is on disk. */
export interface Marks extends Pick<Result, "score" | "maxScore"> {
  /** The exercises, then the questions. */
  items: Item[];
  penalty: number;
  /** The total before an `overall` override. */
  sum: number;
  review: Review;
  /** Whether a time stamp or a flag says if it was late. */
  isDated: boolean;
  /** Of result.json. */
  digest: string;
}

export interface Item {
  id: string;
  score?: number;
  status?: ExerciseResult["status"];
  /** Some check of it passed on a search that was cut short. */
  cutShort?: boolean;
  /** What a person's mark for it rests on: the automatic mark, or a digest of the written answer. */
  basis: number | string;
}

/** A line of the gradebook. It has no marks if nothing was handed in, and nothing overridden. */
export interface Row extends Student {
  marks?: Marks;
  /** The feedback files that are in the student's folder. */
  files: string[];
}

export function marksOf(result: Result, rest: Pick<Marks, "review" | "isDated" | "digest">): Marks {
  const { score, maxScore, exercises, questions = [], late } = result;
  const items = [
    ...exercises.map(({ id, score, status, automaticScore, checks }) => ({
      id,
      score,
      status,
      ...(checks.some(passedInPart) && { cutShort: true }),
      basis: automaticScore ?? score,
    })),
    ...questions.map(({ id, score, answer }) => ({
      id,
      score,
      basis: digest(answer).slice(0, 16),
    })),
  ];
  return { score, maxScore, items, penalty: late?.penalty ?? 0, sum: sumOf(result), ...rest };
}
