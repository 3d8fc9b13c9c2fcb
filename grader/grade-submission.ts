import type { Job, Source } from "../checker/job";
import { nothingTried } from "../checker/verdict";
import type { Check, Exercise } from "../exercises/exercise";
import { AnswerFinder, type Answer, type Finding } from "./answers/find";
import { addPoints, markChecks, statusOf, type Outcome } from "./marks";
import type { ExerciseResult, Result } from "./result";
import { noVerdict, wasStopped, type Progress, type Sandbox, type SandboxVerdict } from "./sandbox";
import type { Submission } from "./submission";
import { withTypeNote } from "./types/note";
import { unreachedRows } from "./unreached";
import { reviewNotes, withSyntaxConfirmed } from "./unsupported";

export type { Cell, Document, Submission } from "./submission";

/** Reported as each check starts, and then every so often while it runs. */
export interface GradingProgress extends Progress {
  /** The exercise's id. */
  exercise: string;
  /** The check's name. */
  check: string;
}

export interface GradingOptions {
  sandbox: Pick<Sandbox, "run">;
  /** Whether the checks that are kept from students run too. */
  heldBack: boolean;
  /** By exercise id, where the documents have been searched already. */
  findings?: Record<string, Finding>;
  onProgress?: (progress: GradingProgress) => void;
  signal?: AbortSignal;
}

export function jobFor(
  { text, origins }: Source,
  { scenario, options }: Pick<Check, "scenario" | "options">,
): Job {
  return { source: { text, origins }, scenario, options };
}

async function runCheck(
  answer: Answer,
  exercise: Exercise,
  check: Check,
  { sandbox, onProgress, signal }: GradingOptions,
): Promise<SandboxVerdict> {
  const { source, violation } = answer;
  if (violation) return { status: "failed", ...nothingTried(), violation };
  const report = (progress: Progress): void =>
    onProgress?.({ ...progress, exercise: exercise.id, check: check.name });
  report({ phase: "starting", states: 0 });
  const verdict = await sandbox.run(jobFor(source, check), { onProgress: report, signal });
  return withSyntaxConfirmed(verdict, source);
}

/** After a check that it requires has run away, a check could earn nothing, and would take as long. */
function skipped({ requires }: Check, earlier: Outcome[]): SandboxVerdict | undefined {
  const stopped = earlier.find(({ verdict }) => wasStopped(verdict));
  if (stopped)
    return noVerdict(`Not run: “${stopped.check.name}” was stopped for taking too long.`);
  const cause = earlier.find(
    ({ check, verdict }) =>
      requires.includes(check.id) && (verdict.violation?.kind === "limit" || verdict.note),
  );
  if (!cause) return undefined;
  const { status, violation } = cause.verdict;
  const note = `Not run: it needs “${cause.check.name}” to pass first.`;
  return { status, ...nothingTried(), ...(violation && { violation }), note };
}

async function gradeExercise(
  exercise: Exercise,
  finding: Finding,
  mayBeUnread: boolean,
  options: GradingOptions,
): Promise<ExerciseResult> {
  const { id, title, entry } = exercise;
  const wanted = exercise.checks.filter((check) => options.heldBack || !check.heldBack);
  const maxScore = addPoints(wanted.map((check) => check.points));

  if (finding.status !== "answered") {
    const notes = [
      finding.status === "untouched"
        ? "The starter code has not been changed."
        : `No answer was found: nothing declares \`${entry}\` at the top level.`,
    ];
    if (mayBeUnread) notes.push("The answer may be in something that could not be read.");
    const status = mayBeUnread ? "needs-review" : "missing";
    return { id, title, score: 0, maxScore, status, checks: [], notes };
  }

  const outcomes: Outcome[] = [];
  for (const check of wanted) {
    const verdict = skipped(check, outcomes) ?? (await runCheck(finding, exercise, check, options));
    outcomes.push({ check, verdict });
  }
  const checks = markChecks(outcomes);
  const score = addPoints(checks.map((check) => check.score));
  const notes = [...finding.notes, ...reviewNotes(checks)];
  const status = statusOf(checks);
  const answer = finding.source;
  const rows = unreachedRows(outcomes, answer);
  return {
    id,
    title,
    score,
    maxScore,
    status,
    checks,
    answer,
    ...(rows.length > 0 && { unreachedRows: rows }),
    ...(notes.length > 0 && { notes }),
    ...(finding.hasTypeError && { hasTypeError: true }),
  };
}

/** The one way from a student's cells to marks, for the notebook and the command line alike. */
export async function gradeSubmission(
  submission: Submission,
  exercises: Exercise[],
  options: GradingOptions,
): Promise<Result> {
  const { student, documents, problems = [] } = submission;
  const finder = new AnswerFinder(documents);
  const results: ExerciseResult[] = [];
  for (const exercise of exercises) {
    const finding = options.findings?.[exercise.id] ?? withTypeNote(finder.find(exercise));
    results.push(await gradeExercise(exercise, finding, problems.length > 0, options));
  }
  return {
    schemaVersion: 1,
    student,
    score: addPoints(results.map(({ score }) => score)),
    maxScore: addPoints(results.map(({ maxScore }) => maxScore)),
    exercises: results,
    ...(problems.length > 0 && { notes: problems }),
  };
}
