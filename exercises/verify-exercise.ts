// All that `racelab verify` finds out about one exercise.
import type { Exercise } from "./exercise";
import { loadKnownAnswers } from "./known-answers";
import { pointsOf } from "./part-marks";
import { loadExplanations } from "./survivors";
import { verifyAnswer, type JobRunner } from "./verify";
import { shareOut, verifyMutants, type MutationReport } from "./verify-mutants";

export interface ExerciseReport {
  id: string;
  passed: boolean;
  answers: { name: string; score: number; problems: string[] }[];
  maxScore: number;
  /** Faults of the exercise as a whole. */
  problems: string[];
  /** Absent when mutants were not asked for. */
  mutation?: MutationReport;
}

export interface VerifyOptions {
  runners: JobRunner[];
  mutants: boolean;
  skipExplained?: boolean;
  /** Only the answers whose path holds this text. */
  only?: string;
}

export async function verifyExercise(
  exercise: Exercise,
  { runners, mutants, skipExplained, only = "" }: VerifyOptions,
): Promise<ExerciseReport> {
  const all = loadKnownAnswers(exercise);
  const recorded = loadExplanations(exercise);
  const known = all.filter(({ name }) => name.includes(only));

  const answers = await shareOut(known, runners, async (answer, run) => {
    const { earned, problems } = await verifyAnswer(exercise, answer, run);
    return { name: answer.name, score: pointsOf(exercise, earned), problems };
  });
  const problems: string[] = [];
  if (!all.some(({ role }) => role === "solution")) {
    problems.push("There is nothing in solutions/ to show that the checks can be passed.");
  }
  if (known.length === 0) problems.push(`No answer has "${only}" in its path.`);

  // The mutants of a solution that fails would all be caught, and prove nothing.
  const failing = answers.filter((answer) => answer.problems.length > 0).map(({ name }) => name);
  const wanted = (name: string): boolean => name.includes(only) && !failing.includes(name);
  const solutions = all.filter(({ role, name }) => role === "solution" && wanted(name));
  const explanations = recorded.filter(({ solution }) => wanted(solution));
  const mutation = mutants
    ? await verifyMutants(exercise, solutions, { runners, explanations, skipExplained })
    : undefined;

  const { survivors = [], stale = [] } = mutation ?? {};
  const passed =
    problems.length + failing.length + stale.length === 0 && survivors.every(({ why }) => why);
  const maxScore = pointsOf(exercise);
  return { id: exercise.id, passed, answers, maxScore, problems, mutation };
}
