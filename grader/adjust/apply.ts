// From automatic marks to final ones: overrides, written questions, then the late penalty.
import type { Assignment, LatePolicy } from "../assignment";
import { addPoints } from "../marks";
import type { ExerciseResult, QuestionResult, Result } from "../result";
import { countDays, percentOff, type Lateness } from "./lateness";
import { LATE, OVERALL, type Override, type StudentOverrides } from "./overrides";

function commentOf(override?: Override): { comment?: string } {
  return override?.comment === undefined ? {} : { comment: override.comment };
}

function adjustExercise(exercise: ExerciseResult, override?: Override): ExerciseResult {
  const score = override?.score;
  const marks = score === undefined ? {} : { score, automaticScore: exercise.score };
  return { ...exercise, ...marks, ...commentOf(override) };
}

function adjustQuestion(question: QuestionResult, override?: Override): QuestionResult {
  const marks = override?.score === undefined ? {} : { score: override.score };
  return { ...question, ...marks, ...commentOf(override) };
}

function penaltyOf(
  { score, maxScore }: Pick<Result, "score" | "maxScore">,
  policy: LatePolicy | undefined,
  lateness: Lateness | undefined,
  override: Override | undefined,
): Result["late"] {
  if (!lateness && !override) return undefined;
  const days = override?.days ?? lateness?.days ?? 0;
  const percent = percentOff(days, policy);
  const base = policy?.of === "score" ? score : maxScore;
  const wanted = override?.score ?? Math.round(addPoints([base * percent])) / 100;
  const sentences = [lateness?.account];
  if (override?.score !== undefined) {
    sentences.push(`The instructor ${wanted === 0 ? "waived" : "set"} the penalty.`);
  } else {
    const isCounted = override?.days !== undefined || (days > 0 && !!policy?.percentPerDay);
    if (isCounted) sentences.push(`It counts as ${countDays(days)} late.`);
    const whole = policy?.of === "score" ? "your score" : "the maximum";
    if (percent > 0) sentences.push(`The penalty is ${addPoints([percent])}% of ${whole}.`);
  }
  sentences.push(override?.comment);
  return { penalty: Math.min(wanted, score), reason: sentences.filter(Boolean).join(" ") };
}

/** What the parts of a result come to, whatever the instructor set its total to. */
export function sumOf(result: Pick<Result, "exercises" | "questions" | "late">): number {
  const { exercises, questions = [], late } = result;
  const scores = [...exercises, ...questions].map(({ score = 0 }) => score);
  return addPoints([...scores, -(late?.penalty ?? 0)]);
}

export function adjust(
  automatic: Result,
  assignment: Assignment,
  lateness?: Lateness,
  overrides: StudentOverrides = new Map(),
): Result {
  const exercises = automatic.exercises.map((each) => adjustExercise(each, overrides.get(each.id)));
  const questions = automatic.questions?.map((each) =>
    adjustQuestion(each, overrides.get(each.id)),
  );
  const maxScore = addPoints([...exercises, ...(questions ?? [])].map((each) => each.maxScore));
  const earned = { score: sumOf({ exercises, questions }), maxScore };
  const late = penaltyOf(earned, assignment.late, lateness, overrides.get(LATE));
  const sum = sumOf({ exercises, questions, late });
  const overall = overrides.get(OVERALL);
  const score = overall?.score ?? sum;
  const notes = [...(automatic.notes ?? [])];
  if (score !== sum) notes.push(`The instructor set the total. The parts add up to ${sum}.`);
  return {
    ...automatic,
    score,
    maxScore,
    exercises,
    ...(questions && { questions }),
    ...(late && { late }),
    ...commentOf(overall),
    ...(notes.length > 0 && { notes }),
  };
}
